// Reads the command line, after the words of the variable ZIPINFO.
import { isatty } from 'node:tty'
import { toBytes } from '../../../base/bytes.js'
import { failWith, failAsUnsupported, statuses } from './status.js'

/** The option that chooses how each member is shown. */
export type MemberFormat = '1' | '2' | 's' | 'm' | 'l'

export interface Options {
  archive: string
  included: string[]
  excluded: string[]
  /** Undefined when only the header or the totals are wanted. */
  format: MemberFormat | undefined
  hasHeader: boolean
  hasTotals: boolean
  hasComment: boolean
  hasDecimalTimes: boolean
  ignoresCase: boolean
}

/** `last` is each letter's final state, and `given` holds those that were on at some point. */
interface Letters {
  format: string | undefined
  last: Map<string, boolean>
  given: Set<string>
}

const quotedOrPlainWord = /"((?:\\[^]|[^"])*)"?|[^ \t-\r]+/g

export const usage = 'usage: zipinfo [-12smlChtTz] archive[.zip] [member ...] [-x member ...]'

/** Undefined if no archive is named. */
export function readZipinfoOptions(args: readonly string[]): Options | undefined {
  const words = [...wordsFromEnvironment(), ...args]
  const firstOperand = words.findIndex(word => !word.startsWith('-'))
  const letters = readLetters(words.splice(0, firstOperand < 0 ? words.length : firstOperand))
  const [archive, ...members] = words
  if (archive === undefined) return undefined
  refuseUnsupported(letters, members)

  const { last, given } = letters
  const hasMembers = members.length > 0
  const isSummaryOnly = letters.format === undefined && (given.has('h') || given.has('t')) && !hasMembers
  const format = isSummaryOnly ? undefined : ((letters.format ?? 's') as MemberFormat)
  const shows = (letter: 'h' | 't'): boolean => {
    if (format === '1') return false
    const isOnByDefault = format !== undefined && format !== '2' && !hasMembers
    return last.get(letter) ?? isOnByDefault
  }
  const divider = members.includes('-x') ? members.indexOf('-x') : members.length
  return {
    archive,
    included: members.slice(0, divider),
    excluded: members.slice(divider + 1),
    format,
    hasHeader: shows('h'),
    hasTotals: shows('t'),
    hasComment: format !== '1' && last.get('z') === true,
    hasDecimalTimes: last.get('T') === true,
    ignoresCase: last.get('C') === true,
  }
}

function wordsFromEnvironment(): string[] {
  const text = toBytes([process.env.ZIPINFO, process.env.ZIPINFOOPT].find(value => value?.trim()) ?? '')
  return [...text.matchAll(quotedOrPlainWord)].map(([word, quoted]) => quoted?.replace(/\\([^])/g, '$1') ?? word)
}

// A second hyphen turns the next letter off, even one in the next word.
function readLetters(words: string[]): Letters {
  const letters: Letters = { format: undefined, last: new Map(), given: new Set() }
  const text = words
    .map(word => word.slice(1))
    .join('')
    .replaceAll('Z', '')
  for (const [, hyphens, letter = ''] of text.matchAll(/(-*)([^-])/g)) {
    if (!'12smlvChMtTUWz'.includes(letter)) failWith(statuses.badUsage, `unknown option -${letter}\n${usage}`)
    const isOn = hyphens === ''
    if ('12smlv'.includes(letter)) letters.format = isOn ? letter : 's'
    letters.last.set(letter, isOn)
    if (isOn) letters.given.add(letter)
  }
  return letters
}

function refuseUnsupported({ format, last, given }: Letters, members: string[]): void {
  if (format === 'v') failAsUnsupported('the verbose format, -v,')
  if (given.has('U')) failAsUnsupported('-U')
  if (last.get('W')) failAsUnsupported('-W')
  if (last.get('M') && isatty(1)) failAsUnsupported('the pager, -M,')
  if (members.some(member => member.startsWith('-d'))) failAsUnsupported('-d')
}
