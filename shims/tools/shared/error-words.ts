// The BSD wording and status of the common errors: no such file, permission denied, is a folder and their like.
//
//   return withBsdErrors(call, runAsGiven(call), { unless: canRead(call.operands) })
//
// The model lists `wordingQuirk` among its quirks. Builtin tests tell a call that will work, and that one runs its code
// as it is. Any other has GNU's standard error rewritten, so
//
//   head: cannot open 'a b' for reading: No such file or directory   becomes   head: a b: No such file or directory
//
// A test that is wrong costs only time or wording. The slow path forks, so keep it from a call that runs until it is
// killed, such as tail -F. GNU's usual phrases are listed in wrapper/errors.sh.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import type { Quirk } from '../../quirk.js'
import { everyBsdSource } from '../../systems/sources.js'
import { everyBsd } from '../../where.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'

export const wordingQuirk: Quirk = {
  id: 'errors/other-words',
  on: everyBsd,
  sign: /cannot (?:access|create|move|open|read|remove|stat|touch)|failed to (?:create|remove)|can't read/,
  source: everyBsdSource('the calls of err and warn in each tool'),
  explanation: '{system}\'s tools word an error as "TOOL: FILE: REASON", without GNU\'s "cannot …" and quotes.',
  portable: 'Check the status, or match only the reason, such as "No such file".',
}

export interface ErrorWords {
  /** Shell tests that all hold if the call will work, as from `canRead`. */
  unless: readonly string[]
  /**
   * What follows "TOOL: ", where that is not "{file}: {reason}". A key is an extended expression for the reason, and
   * the first that fits is used: { 'Is a directory': 'Error reading {file}', '.*': '{file}: open: {reason}' }.
   */
  formats?: Readonly<Record<string, string>>
  /** Commands of sed -E for other messages. They see GNU's line less its quotes. The first that replaces is final. */
  rewrites?: readonly string[]
  /** The status of a call that failed, where it is not GNU's. */
  status?: number
}

/** `code` is the model's whole answer. On a system with no such wording it is given back as it is. */
export function withBsdErrors(call: Call, code: string, words: ErrorWords): string {
  const { unless, rewrites = [], formats = {}, status } = words
  if (unless.length === 0 || !call.mayShow(wordingQuirk.id)) return code
  const scripts = [rewrites, Object.entries(formats).map(([reason, format]) => reformat(call.tool, reason, format))]
  return `_shport_work () {\n${code}\n}
${unless.join(' && ')} || {
_shport_reword ${quoteCommand([call.tool, ...scripts.map(stopAtFirst)])} "$@"
${note(wordingQuirk.id, call)}
exit ${status ?? '"$_shport_status"'}
}
_shport_work "$@"`
}

/** Each is a file that can be read, and no folder. "-" is standard input. */
export function canRead(files: readonly string[]): string[] {
  return files.filter(file => file !== '-').map(file => `test -r ${quote(file)} && test ! -d ${quote(file)}`)
}

/** Each is there, if only as a link to nothing. */
export function exist(paths: readonly string[]): string[] {
  return paths.map(path => `{ test -e ${quote(path)} || test -h ${quote(path)}; }`)
}

/** Each is a file that can be written, or could be made. */
export function canWrite(files: readonly string[]): string[] {
  return files.map(file => {
    const [name, folder] = [quote(file), quote(`${findFolder(file)}/`)]
    return `if test -e ${name}; then test -w ${name} && test ! -d ${name}; else test -w ${folder}; fi`
  })
}

/** The folder of each is there, and names can be added to it and removed from it. */
export function canChangeFolderOf(paths: readonly string[]): string[] {
  return [...new Set(paths.map(findFolder))].map(folder => `test -w ${quote(`${folder}/`)}`)
}

/** Each is a name that is free, in a folder that can be changed. */
export function canCreate(paths: readonly string[]): string[] {
  return [...exist(paths).map(test => `! ${test}`), ...canChangeFolderOf(paths)]
}

/** Each is a folder, or could be made with its parents. */
export function canMakeFolders(paths: readonly string[]): string[] {
  const [up, parent] = ['"$_shport_up"', '"${_shport_up%/*}"']
  const findNearest = `while test ! -e ${up} && test ${up} != ${parent}; do _shport_up=${parent}; done`
  const starts = quoteCommand(paths.map(path => (path.startsWith('/') ? path : `./${path}`)))
  const canChange = 'test -w "$_shport_up/"'
  return [`{ for _shport_up in ${starts}; do ${findNearest}; ${canChange} || break; done; ${canChange}; }`]
}

/** Ends the wrapper with the status of `code`, whose standard error passes through a script of sed -E. */
export function filterErrors(code: string, script: string): string {
  return `_shport_work () {\n${code}\n}\n_shport_filter_errors ${quote(script)} "$@"\nexit "$_shport_status"`
}

/** Text as the replacement of sed's s command. */
export function escapeReplacement(text: string): string {
  return text.replace(/[\\/&\n]/g, '\\$&')
}

/** As written, and so empty for the root. */
export function findFolder(path: string): string {
  return /^(.*)\/[^/]+\/*$/s.exec(path)?.[1] ?? '.'
}

function reformat(tool: string, reason: string, format: string): string {
  const replacement = escapeReplacement(format).replaceAll('{file}', '\\1').replaceAll('{reason}', '\\2')
  return `s/^${tool}: (.*): (${reason})$/${tool}: ${replacement}/`
}

function stopAtFirst(commands: readonly string[]): string {
  return commands.map(command => `${command}\nt`).join('\n')
}
