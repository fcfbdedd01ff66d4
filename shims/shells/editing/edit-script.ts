// Edits a script, and the files that it loads. Edited text is kept in copies: the user's files are never changed.
import { basename, dirname, join } from 'node:path'
import type { Word } from 'unbash'
import { quote } from '../../../base/shell-quote.js'
import type { Context } from '../../wrapper/model.js'
import { applyEdits, insert, type Edit } from '../../../base/edit.js'
import { keepText } from './keep-text.js'
import type { Dialect } from './dialect.js'
import { readCode } from './read-code.js'

export interface Script {
  /** For a command given with -c, a name in the working folder. */
  path: string
  text: string
  dialect: Dialect
}

/** Linux takes no argument of 128 KB. */
const longestCommand = 100_000
const plainName = /^[\w.+-]+$/
/** A larger one is generated, as by Autoconf, and would take Node to read at every start. */
const largestScript = 256 * 1024
const deepestLoad = 4

export function readScript(path: string, dialect: Dialect, { caller }: Context): Script | undefined {
  const stats = /^\/(?:dev|proc)\//.test(path) ? undefined : caller.stat(path)
  if (!stats?.isFile() || stats.size > largestScript) return undefined
  const text = caller.readFile(path)?.toString('latin1')
  return text === undefined || text.includes('\0') ? undefined : { path, text, dialect }
}

/** The text that the player should run. Most scripts need no edit. */
export function editScript(script: Script, context: Context, depth = 0): string {
  const { edits, loaded, exits } = readCode(script.text, script.dialect)
  const loads = depth < deepestLoad ? loaded.flatMap(word => editLoad(word, script, context, depth)) : []
  return applyEdits(script.text, [...edits, ...loads, ...(depth === 0 ? exits : [])])
}

/** For the text that follows -c. */
export function editCommand(text: string, dialect: Dialect, context: Context): string {
  return text.length < longestCommand ? editScript({ path: './-c', text, dialect }, context) : text
}

/** Gives the copy's path. The prologues compare a file with the original that is kept beside it. */
export function keepCopy({ path, text }: Script, edited: string, context: Context): string {
  return keepText(basename(path), edited, context, text)
}

/** Which file the word names is a guess, so the prologue's _shport_choose checks it as the script runs. */
function editLoad(word: Word, script: Script, context: Context, depth: number): Edit[] {
  const { asksAsItLoads, dotSearchesHere } = script.dialect
  const choose = (copy: string): Edit[] => [
    insert(word.pos, `"$(_shport_choose ${quote(copy)} `),
    insert(word.end, ')"'),
  ]
  for (const path of guessPaths(word, script, context)) {
    const library = readScript(path, script.dialect, context)
    if (!library || library.text === script.text) continue
    const edited = editScript(library, context, depth + 1)
    if (edited !== library.text) return choose(keepCopy(library, edited, context))
    if (path !== word.value && !asksAsItLoads) return []
  }
  return asksAsItLoads || (dotSearchesHere && plainName.test(word.value)) ? choose('') : []
}

/** An expansion that the environment does not explain is mostly the folder of the script, or one above it. */
function guessPaths({ value }: Word, script: Script, { caller }: Context): string[] {
  const path = value.replace(/\$(\w+)|\$\{(\w+)\}/g, (whole, bare?: string, braced?: string) => {
    return caller.variable(bare ?? braced ?? '') ?? whole
  })
  if (plainName.test(path)) return [...(caller.variable('PATH')?.split(':') ?? []), '.'].map(dir => join(dir, path))
  if (/^\/[^$`]*$/.test(path)) return [path]
  const rest = /^(?:.*[$`)}][^/]*\/)?([^$`)}]+)$/s.exec(path)?.[1]
  const folder = dirname(script.path)
  return rest === undefined ? [] : [`./${rest}`, `${folder}/${rest}`, `${folder}/../${rest}`]
}
