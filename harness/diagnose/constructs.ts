// Reads the records of bash's differences. These name a construct and its place, where a tool's name a call.
import { basename, join, normalize, relative } from 'node:path'
import { isInside } from '../../base/file-system.js'
import { shorten } from '../../base/text.js'
import type { CodePlace, FiredQuirk } from '../../reports/model.js'
import { readSource } from '../shell/sources.js'

/** What the places in a run's records are told from. */
export interface Landmarks {
  /** The project's root, as the host has it and as the platform has it. */
  roots: readonly string[]
  /** The absolute path of the test file, if there is one. */
  test?: string
}

const recordedPlace = /^(.*):(\d+)$/s
const batsCopy = /\/(?:bats\.\d+|\d+-([^/]+))\.src$/
const frameworkFile = /\/(?:lib(?:exec)?\/bats-core\/|shellspec\/lib(?:exec)?\/|(?:bats|shunit2|bash_?unit)$)/

export function isBashQuirk(id: string): boolean {
  return id.startsWith('bash/')
}

/** The words are "bash", FILE:LINE and the construct. FILE is empty for a command or for standard input. */
export function readConstruct(
  [, place = '', ...text]: readonly string[],
  width: number,
): Pick<FiredQuirk, 'call' | 'at'> {
  const [, file, line] = recordedPlace.exec(place) ?? []
  const at = Number(line) > 0 ? { ...(file && { file: normalize(file) }), line: Number(line) } : undefined
  return { call: shorten(text.join(' ').trim(), width), ...(at && { at }) }
}

/**
 * A framework has its own ways round bash 3.2, and meets them in every case. They would hide the project's.
 * In a bats file, the trap on EXIT is bats's.
 */
export function isOfFramework({ id, at }: Pick<FiredQuirk, 'id' | 'at'>): boolean {
  const file = at?.file ?? ''
  return frameworkFile.test(file) || (id === 'bash/abort-has-status-zero' && batsCopy.test(file))
}

/** Gives each construct the place at which its author would look for it. */
export function placeConstructs(quirks: readonly FiredQuirk[], { roots, test }: Landmarks): FiredQuirk[] {
  const [root = '/'] = roots
  const known = new Map<string, string[]>()

  function readLines(path: string | undefined): string[] {
    if (path === undefined) return []
    const lines = known.get(path) ?? readSource(path).text.split('\n')
    known.set(path, lines)
    return lines
  }

  function findFile(recorded: string, line: number, code: string): string {
    const top = roots.find(each => isInside(recorded, each))
    // bats runs a preprocessed copy, with the same lines. In older releases, its name does not tell of which file.
    const [copy, name] = (test?.endsWith('.bats') && batsCopy.exec(recorded)) || []
    if (test && copy && (name ? name === basename(test) : fits(readLines(test), line, code))) return test
    return top ? join(root, relative(top, recorded)) : recorded
  }

  function place({ file: recorded, line }: CodePlace, { call = '', line: caseLine }: FiredQuirk): CodePlace {
    const code = call.replace(/\n[^]*|…$/, '')
    const file = recorded && findFile(recorded, line, code)
    if (fits(readLines(file), line, code)) return { file, line }
    // In a trap or an eval, bash counts lines from somewhere else.
    const [nearest] = listLines(readLines(file), code).sort((a, b) => Math.abs(a - line) - Math.abs(b - line))
    if (nearest) return { file, line: nearest }
    // The test may have handed the code to its library or to bash -c, or written it into a script.
    const lines = listLines(readLines(test), code)
    const inTest = lines.find(each => each >= (caseLine ?? Infinity)) ?? (lines.length === 1 ? lines[0] : undefined)
    return inTest ? { file: test, line: inTest } : { file, line }
  }

  return quirks.map(quirk => {
    if (!quirk.at) return quirk
    const { file, line } = place(quirk.at, quirk)
    return { ...quirk, at: { ...(file && { file: isInside(file, root) ? relative(root, file) : file }), line } }
  })
}

/** A builtin's call is recorded with its arguments expanded, so the first word has to do. */
function fits(lines: readonly string[], line: number, code: string): boolean {
  return lines[line - 1]?.includes(code.split(' ', 1)[0] ?? '') ?? false
}

/** The numbers of the lines that have the code. Three dots in it stand for what the record leaves out. */
function listLines(lines: readonly string[], code: string): number[] {
  const pieces = code.split(' ... ')
  return code ? lines.flatMap((line, index) => (pieces.every(piece => line.includes(piece)) ? [index + 1] : [])) : []
}
