// Pieces of the shell code that a model answers with. In that code "$@" is the call's arguments, and every variable
// starts with _shport_, so that none of the caller's is changed.
import { basename, dirname } from 'node:path'
import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { declinedStatus, notSimulated } from '../not-simulated.js'
import { findEffect } from './effects.js'
import type { Call, Context } from './model.js'
import { note } from './record.js'

/** Becomes the tool's own program, with the call in GNU's words. */
export function runAsGiven(call: Call): string {
  return runTool(call, spellCall(call))
}

export function runWith(call: Call, options: readonly string[], operands: readonly string[]): string {
  return runTool(call, joinWords(call, options, operands))
}

/** Becomes the tool's own program, with these words as its arguments. */
export function runTool(call: Call, words: readonly string[]): string {
  const quoted = quoteWords(call, words)
  if (!call.model.runsCommand) return `${execGnu(call, call.tool)} ${quoted}`
  return `${execAs(call, call.tool)} ${quoted}`
}

/**
 * Becomes one of the host's programs under the tool's name, and leaves PATH as it was for the commands that it starts.
 * Only for a model that `runsCommand`: its wrapper is bash, which can name a program.
 */
export function execAs(context: Context, name: string): string {
  return `exec -a ${quote(context.tool)} ${quote(locate(context, name))}`
}

/** The tool's own program, as a command after which the wrapper goes on. */
export function callTool(call: Call, words: readonly string[] = spellCall(call)): string {
  return call.model.runsCommand ? `(${runTool(call, words)})` : `${gnu(call, call.tool)} ${quoteWords(call, words)}`
}

/** Ends the wrapper with the status of the tool's own program, whose output passes through a sed script. */
export function runThroughSed(call: Call, script: string, words?: readonly string[]): string {
  return runFiltered(callTool(call, words), sedFilter(call, script))
}

/** Ends the wrapper with the status of `command`, whose output passes through `filter`. */
export function runFiltered(command: string, filter: string): string {
  const source = `{ { ${command}; } 8>&- 9>&-; echo $? >&8; }`
  return `{ _shport_status=$({ ${source} | { ${filter}; } >&9 8>&- 9>&-; } 8>&1); } 9>&1
exit "\${_shport_status:-1}"`
}

/** An extended script that reads bytes. */
export function sedFilter(context: Context, script: string): string {
  return `LC_ALL=C ${gnu(context, 'sed', '-E', script)}`
}

/** One of the host's programs, as a command after which the wrapper goes on. */
export function gnu(context: Context, name: string, ...args: readonly string[]): string {
  return startByName(locate(context, name), [], args)
}

/** Becomes one of the host's programs. */
export function execGnu(context: Context, name: string, ...args: readonly string[]): string {
  return startByName(locate(context, name), ['exec'], args)
}

/** The call in GNU's words. */
export function spellCall(call: Call): readonly string[] {
  return joinWords(call, call.gnuOptions(), call.operands)
}

/** Some tools print their arguments, as diff -r does, so the caller's own words are kept where they mean the same. */
export function joinWords(call: Call, options: readonly string[], operands: readonly string[]): readonly string[] {
  const isUnchanged = isSameList(options, call.gnuOptions()) && isSameList(operands, call.operands)
  return isUnchanged && isReadAlikeByGnu(call) ? call.args : [...options, '--', ...operands]
}

export function print(text: string): string {
  if (!text.includes('\0')) return `printf %s ${quote(text)}`
  // No argument can hold a NUL, but a format can spell one.
  return `printf -- ${quote(text.replace(/[\\%]/g, '$&$&').replaceAll('\0', '\\000'))}`
}

/** Ends the wrapper, as `decline` does, for code that learns only as it runs that it can't go on. */
export function exitDeclined(what: string, call: Pick<Call, 'tool' | 'args'>): string {
  const message = print(`shport: ${notSimulated}${what}\n`)
  return `${note(notSimulated + what, call)}\n${message} >&2\nexit ${declinedStatus}`
}

function locate({ programs }: Context, name: string): string {
  return toBytes(programs[name] ?? name)
}

/** A program puts what it was started as into its messages. dash can start one by its bare name only through PATH. */
function startByName(program: string, before: readonly string[], args: readonly string[]): string {
  return `PATH=${quote(dirname(program))}:$PATH ${quoteCommand([...before, basename(program), ...args])}`
}

function quoteWords({ args }: Call, words: readonly string[]): string {
  return isSameList(words, args) ? '"$@"' : quoteCommand(words)
}

function isReadAlikeByGnu({ model, system, args, options, operands }: Call): boolean {
  const isRespelled = (name: string): boolean =>
    model.respell?.[name] !== undefined || findEffect(model.effects, system, name) === 'inert'
  const isSpelledAlike = !args.some(word => /^--./.test(word)) && !options.some(({ name }) => isRespelled(name))
  return isSpelledAlike && !model.prepare && (model.runsCommand === true || !operands.some(word => /^-./s.test(word)))
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((word, index) => word === b[index])
}
