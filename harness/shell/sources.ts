// Follows a shell script's "." and "source" lines by reading.
// It only has to find test libraries, so it guesses at variables.
import { basename, dirname, isAbsolute, resolve } from 'node:path'
import { isFile, readStart } from '../../base/file-system.js'

export interface Source {
  path: string
  text: string
}

const largestScript = 4 * 1024 * 1024
const deepestInclusion = 4

const commandStart = String.raw`^(?:[^#\n]*?(?:[;&|{(!]|\b(?:if|then|else|do)))?[ \t]*`
const dotCommand = String.raw`(?:(?:command|builtin)[ \t]+)?\\?(?:\.|source)[ \t]+(?:--[ \t]+)?`
const substitution = String.raw`\$\([^\n)]*\)`
const doubleQuoted = String.raw`"(?:${substitution}|[^"\n$]|\$(?!\())*"`
// A word runs to the first blank that is outside quotes and $(...).
const operand = String.raw`(?:${substitution}|${doubleQuoted}|'[^'\n]*'|[^\s;&|<>"'])+`
const sourceLine = new RegExp(`${commandStart}${dotCommand}(${operand})`, 'gm')

/** As in ${LIB:-../lib}/common.sh. */
const expansionWithDefault = /^\$\{\w+:?[-=]([^$}]+)\}([^$]*)$/
const throughLastExpansion = /^.*(?:[)}`]|\$\w+)\/?/

const cramPrompt = /^ +[$>] /gm

/** Reads each library once, however many files load it. */
export class SourceReader {
  readonly #libraries = new Map<string, Source & { words: string[] }>()

  /** The files that a script loads, directly or not. `folders` are the places that it may run from. */
  listLoaded(script: Source, folders: readonly string[]): Source[] {
    const loaded = new Map<string, Source>()
    const follow = (from: string, words: readonly string[], depth: number): void => {
      for (const word of words) {
        const path = listSourcedPaths(word, [dirname(from), ...folders]).find(isFile)
        if (!path || loaded.has(path) || path === script.path) continue
        const library = this.read(path)
        loaded.set(path, library)
        if (depth < deepestInclusion) follow(path, library.words, depth + 1)
      }
    }
    follow(script.path, listSourcedWords(script.text), 1)
    return [...loaded.values()]
  }

  read(path: string): Source & { words: string[] } {
    let library = this.#libraries.get(path)
    if (!library) {
      const { text } = readSource(path)
      library = { path, text, words: listSourcedWords(text) }
      this.#libraries.set(path, library)
    }
    return library
  }
}

export function readSource(path: string): Source {
  return { path, text: readStart(path, largestScript).toString() }
}

/** The operands of "." and "source", without their quotes. */
export function listSourcedWords(text: string): string[] {
  return readOperands(text, sourceLine)
}

/** What bats's "load" may read, likeliest first. */
export function listBatsLoads(text: string): string[] {
  return listOperands(text, 'load').flatMap(word => [`${word}.bash`, word])
}

/** What the commands of a cram file source. */
export function listCramLoads(text: string): string[] {
  return listSourcedWords(text.replace(cramPrompt, ''))
}

/** The first operand of each command whose name fits the pattern, without its quotes. */
export function listOperands(text: string, pattern: string): string[] {
  return readOperands(text, new RegExp(String.raw`${commandStart}(?:${pattern})[ \t]+(${operand})`, 'gm'))
}

function readOperands(text: string, line: RegExp): string[] {
  if (text.includes('\0')) return []
  return [...text.matchAll(line)].map(match => (match[1] ?? '').replace(/["']/g, ''))
}

/**
 * Where the file may be, likeliest first. Takes whatever follows the last expansion as a path from one of the folders.
 */
export function listSourcedPaths(word: string, folders: readonly string[]): string[] {
  const fallback = expansionWithDefault.exec(word)
  const tail = word.replace(throughLastExpansion, '')
  const paths = [...(fallback ? [`${fallback[1]}${fallback[2]}`] : []), tail]
  const candidates = paths.flatMap(path => (isAbsolute(path) ? [path] : folders.map(folder => resolve(folder, path))))
  if (basename(tail) === 'sharness.sh')
    candidates.push(...listSharnessHomes().map(folder => resolve(folder, 'sharness.sh')))
  return candidates
}

function listSharnessHomes(): string[] {
  const { SHARNESS_SRCDIR, SHARNESS_TEST_SRCDIR, HOME } = process.env
  return [
    SHARNESS_SRCDIR,
    SHARNESS_TEST_SRCDIR,
    HOME && `${HOME}/.local/share/sharness`,
    '/usr/local/share/sharness',
    '/usr/share/sharness',
  ].flatMap(folder => folder || [])
}
