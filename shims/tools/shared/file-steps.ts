// Shell code for the tools that make, move and remove files, where one run of GNU's tool can't do the work.
import { basename } from 'node:path'
import satisfies from 'semver/functions/satisfies.js'
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import { everyBsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import type { Call, Context } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'

/** The last operand of cp, mv, ln or install, and those before it. */
export interface Transfer {
  sources: string[]
  target: string
}

/** In the body of `forEachFile` and `forEachSource`. */
export const [file, destination] = ['"$_shport_file"', '"$_shport_to"']
export const markFailed = '_shport_failed=1'

export function isBsd({ system }: Context): boolean {
  return system in everyBsd
}

export function isMacosBefore({ system, release }: Context, first: string): boolean {
  return system === 'macos' && satisfies(release, `<${first}`)
}

export function readTransfer({ operands }: Call): Transfer {
  return { sources: operands.slice(0, -1), target: operands.at(-1) ?? '' }
}

/** Where each source goes if the target is a folder. */
export function listInside({ sources, target }: Transfer): string[] {
  return sources.map(source => `${target}/${basename(source)}`)
}

export function isPresent(word: string): string {
  return `{ test -e ${word} || test -h ${word}; }`
}

export function exitUsage({ tool, grammar }: Call, synopsis: string): string {
  return `${print(`usage: ${tool} ${synopsis}\n`)} >&2\nexit ${grammar?.usageStatus ?? 1}`
}

export function exitWith({ tool }: Call, message: string, status = 1): string {
  return `{ ${print(`${tool}: ${message}\n`)} >&2; exit ${status}; }`
}

/** Each %s in the format stands for one of the words of shell code. */
export function say(format: string, ...words: string[]): string {
  return ['printf', quote(`${format}\\n`), ...words].join(' ')
}

export function complain({ tool }: Call, format: string, ...words: string[]): string {
  return `{ ${say(`${tool}: ${format}`, ...words)} >&2; ${markFailed}; }`
}

/** Holds if the answer is yes. */
export function ask(format: string, ...words: string[]): string {
  const prompt = ['printf', quote(format), ...words].join(' ')
  return `{ ${prompt} >&2; IFS='' read -r _shport_line; test "\${_shport_line#[yY]}" != "$_shport_line"; }`
}

/** Records a quirk that only the files can set off. */
export function noteIf(test: string, id: string, call: Call): string {
  return call.mayShow(id) ? `if ${test}; then ${note(id, call)}; fi\n` : ''
}

/** Ends the wrapper, with the status 1 if the body ran `markFailed` or `complain`. */
export function forEachFile(files: readonly string[], body: string): string {
  return `_shport_failed=0\nfor _shport_file in ${quoteCommand(files)}\ndo\n${body}\ndone\nexit "$_shport_failed"`
}

/** The same, and sets `destination`. `goesInside` is the test that makes the target a folder to put the sources in. */
export function forEachSource({ sources, target }: Transfer, body: string, goesInside?: string): string {
  return forEachFile(
    sources,
    `_shport_to=${quote(target)} _shport_line=\${_shport_file%/}
if ${goesInside ?? `test -d ${destination}`}; then _shport_to=\${_shport_to%/}/\${_shport_line##*/}; fi
${body}`,
  )
}

/** Makes "$@" the files that pass the test. */
export function keepFiles(files: readonly string[], test: string): string {
  return `set --\nfor _shport_file in ${quoteCommand(files)}\ndo if ${test}; then set -- "$@" ${file}; fi\ndone`
}
