// The option -v of the tools that make and remove files.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import type { Quirk } from '../../quirk.js'
import { everyBsdSource } from '../../systems/sources.js'
import { everyBsd } from '../../where.js'
import { execGnu, gnu, runFiltered, runWith } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'

export const terseQuirk: Quirk = {
  id: 'verbose/names-only',
  on: everyBsd,
  source: everyBsdSource('cp, mv, ln, rm, rmdir, mkdir, chmod, chown and install'),
  explanation: "With -v, {system}'s tools for files print bare names, without GNU's words and quotes.",
  portable: 'Do not read what -v prints.',
}

/**
 * Ends the wrapper with GNU's tool. `operands` is a list, or the shell code that follows the options. Under -v the
 * output goes through `script`, of sed -E, which finds a blank before each line and the quotes gone.
 */
export function runTersely(
  call: Call,
  options: string[],
  operands: readonly string[] | string,
  script: string,
): string {
  const words = typeof operands === 'string' ? operands : quoteCommand(['--', ...operands])
  if (isTerse(call)) return filterTersely(call, `${gnu(call, call.tool, ...options)} ${words}`, script)
  if (typeof operands !== 'string') return runWith(call, options, operands)
  return `${execGnu(call, call.tool, ...options)} ${words}`
}

export function isTerse(call: Call): boolean {
  return call.has('v') && call.shows(terseQuirk.id)
}

/** The same for any command. _shport_unquote is from wrapper/errors.sh. */
export function filterTersely(call: Call, command: string, script: string): string {
  const sed = gnu(call, 'sed', '-E', '-e', 's/^/ /')
  return runFiltered(command, `LC_ALL=C ${sed} -e "$_shport_unquote" -e ${quote(`${script}\ns/^ //`)}`)
}
