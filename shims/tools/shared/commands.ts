// For the tools that start a command, or that need no program of the host's.
import { dirname } from 'node:path'
import { quote } from '../../../base/shell-quote.js'
import { print } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'

/** The `program` of a tool whose model does all the work. `why` hands it the calls that it would give to the host. */
export const noProgram = 'false'

/** Ends the wrapper with a message, as a Refusal does, for code that learns of the fault as it runs. */
export function exitSaying({ tool }: Call, message: string, status = 1): string {
  return `{ ${print(`${tool}: ${message}\n`)} >&2; exit ${status}; }`
}

/** Ends a bash wrapper, in BSD's words, unless the command can be found. */
export function requireCommand(call: Call, command: string, status = 127): string {
  const isFound = command.includes('/') ? `test -e ${quote(command)}` : `type -P -- ${quote(command)} >/dev/null`
  return `${isFound} || ${exitSaying(call, `${command}: No such file or directory`, status)}`
}

/** Creates the file, and empties it unless it is to be added to. If that fails, it ends a bash wrapper. */
export function requireWritable(call: Call, file: string, appends: boolean): string {
  const fail = (reason: string): string => exitSaying(call, `${file}: ${reason}`)
  return `{ : ${appends ? '>>' : '>'}${quote(file)}; } 2>/dev/null || {
	test ! -d ${quote(file)} || ${fail('Is a directory')}
	test -d ${quote(dirname(file))} || ${fail('No such file or directory')}
	${fail('Permission denied')}
}`
}
