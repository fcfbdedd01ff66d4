// Reads the records of bash's differences. These name a construct and its place, where a tool's name a call.
import { basename, normalize, relative } from 'node:path'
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

/** A framework has its own ways round bash 3.2, and meets them in every case. They would hide the project's. */
export function isInFramework(at: CodePlace | undefined): boolean {
  return frameworkFile.test(at?.file ?? '')
}

/** Gives each construct the place at which its author would look for it. */
export function placeConstructs(quirks: readonly FiredQuirk[], { roots, test }: Landmarks): FiredQuirk[] {
  const texts = new Map<string, string>()
  const read = (path: string): string => texts.get(path) ?? texts.set(path, readSource(path).text).get(path) ?? ''
  const [root = '/'] = roots

  function place({ file, line }: CodePlace, { call = '', line: caseLine }: FiredQuirk): CodePlace {
    const code = call.replace(/\n[^]*|…$/, '')
    const top = roots.find(each => file !== undefined && isInside(file, each))
    const path = file && top ? `${root}/${relative(top, file)}` : file
    if (path && test && isCopyOf(path, test, read(test).split('\n')[line - 1]?.includes(code)))
      return { file: test, line }
    // The code may have reached bash through eval or -c, or in a script that the test wrote.
    const inTest = test && !(path && read(path).includes(code)) ? findCode(read(test), code, caseLine) : undefined
    return inTest ? { file: test, line: inTest } : { file: path, line }
  }

  return quirks.map(quirk => {
    if (!quirk.at) return quirk
    const { file, line } = place(quirk.at, quirk)
    return { ...quirk, at: { ...(file && { file: isInside(file, root) ? relative(root, file) : file }), line } }
  })
}

/** bats runs a preprocessed copy, with the same lines. In older releases, its name does not tell of which file. */
function isCopyOf(path: string, test: string, hasCodeThere: boolean | undefined): boolean {
  const match = test.endsWith('.bats') ? batsCopy.exec(path) : null
  return match !== null && (match[1] === undefined ? hasCodeThere === true : match[1] === basename(test))
}

/** The first line with the code from a case's title on, or else the only one. */
function findCode(text: string, code: string, caseLine: number | undefined): number | undefined {
  const lines = code ? text.split('\n').flatMap((line, index) => (line.includes(code) ? [index + 1] : [])) : []
  const inCase = caseLine === undefined ? undefined : lines.find(line => line >= caseLine)
  return inCase ?? (lines.length === 1 ? lines[0] : undefined)
}
