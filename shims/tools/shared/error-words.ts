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
// killed, such as tail -F.
import { quote } from '../../../base/shell-quote.js'
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import { gnu, note } from '../../wrapper/code.js'
import type { Call, Context } from '../../wrapper/model.js'

export const wordingQuirk: Quirk = {
  id: 'errors/other-words',
  on: bsd,
  sign: /cannot (?:access|create|move|open|overwrite|read|remove|stat|touch)|failed to \w+ ['‘]|can't read|error reading/,
  source: bsdSource('the calls of err and warn in each tool'),
  explanation: '{system}\'s tools word an error as "TOOL: FILE: REASON", without GNU\'s "cannot …" and quotes.',
  portable: 'Check the status, or match only the reason, such as "No such file".',
}

export interface ErrorWords {
  /** Shell tests that all hold if the call will work, as from `canRead`. */
  unless: readonly string[]
  /**
   * What follows "TOOL: ", where that is not "{file}: {reason}". A key is an extended expression for the reason, and the
   * first that fits is used: { 'Is a directory': 'Error reading {file}', '.*': '{file}: open: {reason}' }.
   */
  formats?: Readonly<Record<string, string>>
  /** Commands of sed -E for other messages. They see GNU's line less its quotes, and one that replaces has the last word. */
  rewrites?: readonly string[]
  /** The status of a call that failed, where it is not GNU's. */
  status?: number
}

const gnuPhrases = [
  'cannot (access|open|remove|statx?|touch|read( directory| file system information for)?:?)',
  'cannot create (regular file|directory|fifo|symbolic link|hard link)',
  'failed to (access|open|remove( directory)?|get attributes of|create (symbolic|hard) link)',
  'changing (permissions|ownership|group) of',
  'setting times of',
  "can't read",
  "couldn't open file",
  'error reading',
  'read error on',
  '(open|read|stat) failed:',
].join('|')

// In UTF-8 some tools use curved quotes. The apostrophe of "can't" follows no blank, and so opens nothing.
const dropQuotes = [
  String.raw`s/ "([^"]*'[^"]*)"/ \1/g`,
  String.raw`s/ '(([^']|'\\'')*)'(:| |$)/ \1\3/g`,
  String.raw`s/'\\''/'/g`,
  String.raw`s/\xe2\x80[\x98\x99]//g`,
]

/** `code` is the model's whole answer. On a system with no such wording it is given back as it is. */
export function withBsdErrors(call: Call, code: string, words: ErrorWords): string {
  if (words.unless.length === 0 || !call.mayShow(wordingQuirk.id)) return code
  return `_shport_work () {\n${code}\n}
if ${words.unless.join(' && ')}; then _shport_work "$@"; exit; fi
${filterErrors(call, '_shport_work "$@"', spellScript(call.tool, words))}
test "$_shport_status" != 0 || exit 0
${note(wordingQuirk.id, call)}
exit ${words.status ?? '"$_shport_status"'}`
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

/** Runs `command` in a subshell, with its standard error through a script of sed -E, and sets _shport_status. */
export function filterErrors(context: Context, command: string, script: string): string {
  const filter = `LC_ALL=C ${gnu(context, 'sed', '-uE', script)} >&2`
  // Where both streams go to one place, both take the same way there, to keep their order.
  const source = `if test -n "$_shport_joined"; then (${command}) 2>&1 8>&- 9>&-; else (${command}) 2>&1 >&9 8>&- 9>&-; fi`
  return `_shport_joined=
test -t 1 || test ! /dev/fd/1 -ef /dev/fd/2 || _shport_joined=yes
{ _shport_status=$({ { ${source}; echo $? >&8; } | ${filter} 8>&- 9>&-; } 8>&1); } 9>&1
: "\${_shport_status:=1}"`
}

function findFolder(path: string): string {
  return /^(.*)\/[^/]+\/*$/s.exec(path)?.[1] ?? '.'
}

function spellScript(tool: string, { formats = {}, rewrites = [] }: ErrorWords): string {
  const reformat = ([reason, format]: [string, string]): string => {
    const replacement = format
      .replace(/[\\/&]/g, '\\$&')
      .replaceAll('{file}', '\\1')
      .replaceAll('{reason}', '\\2')
    return `s/^${tool}: (.*): (${reason})$/${tool}: ${replacement}/`
  }
  // "t" ends the script once anything has been replaced since the last "t".
  const inTurn = (label: string, commands: readonly string[]): string[] => [
    `t${label}\n:${label}`,
    ...commands.map(command => `${command}\nt`),
  ]
  return [
    `/^${tool}: /!b`,
    ...dropQuotes,
    ...inTurn('own', rewrites),
    `s/^${tool}: (${gnuPhrases}) /${tool}: /`,
    's/ for (reading|writing)(: [^:]*)$/\\2/',
    ...inTurn('formats', Object.entries(formats).map(reformat)),
  ].join('\n')
}
