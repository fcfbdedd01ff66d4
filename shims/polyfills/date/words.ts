// The words that -d knows, and the token that each is.
import { dayNames, monthNames, secondsInDay } from '../time/calendar.js'
import type { LocalTime } from '../time/local-clock.js'
import type { Zone } from '../time/zone.js'

export interface Word {
  kind: string
  value: number
  /** What a unit counts. */
  unit?: 'months' | 'days' | 'seconds'
}

const units: Readonly<Record<string, [Word['unit'], number]>> = {
  YEAR: ['months', 12],
  MONTH: ['months', 1],
  FORTNIGHT: ['days', 14],
  WEEK: ['days', 7],
  DAY: ['days', 1],
  HOUR: ['seconds', 3600],
  MINUTE: ['seconds', 60],
  MIN: ['seconds', 60],
  SECOND: ['seconds', 1],
  SEC: ['seconds', 1],
}

const plainWords: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  meridian: { 'AM': 0, 'A.M.': 0, 'PM': 12, 'P.M.': 12 },
  month: { ...numberNames(monthNames, 1), SEPT: 9 },
  weekday: { ...numberNames(dayNames, 0), TUES: 2, WEDNES: 3, THUR: 4, THURS: 4 },
  shift: { YESTERDAY: -1, TODAY: 0, NOW: 0, TOMORROW: 1 },
  // "second" is taken by the unit.
  ordinal: {
    LAST: -1,
    THIS: 0,
    NEXT: 1,
    FIRST: 1,
    THIRD: 3,
    FOURTH: 4,
    FIFTH: 5,
    SIXTH: 6,
    SEVENTH: 7,
    EIGHTH: 8,
    NINTH: 9,
    TENTH: 10,
    ELEVENTH: 11,
    TWELFTH: 12,
  },
  ago: { AGO: -1, HENCE: 1 },
  dst: { DST: 0 },
}

/** Hours east of UTC. */
const standardZones: Readonly<Record<string, number>> = {
  SST: -12,
  HAST: -10,
  HST: -10,
  AKST: -9,
  PST: -8,
  MST: -7,
  CST: -6,
  EST: -5,
  AST: -4,
  CLT: -4,
  NST: -3.5,
  ART: -3,
  BRT: -3,
  WET: 0,
  CET: 1,
  MET: 1,
  MEZ: 1,
  WAT: 1,
  CAT: 2,
  EET: 2,
  SAST: 2,
  EAT: 3,
  MSK: 3,
  IST: 5.5,
  SGT: 8,
  JST: 9,
  KST: 9,
  GST: 10,
  NZST: 12,
}
const summerZones: Readonly<Record<string, number>> = {
  HADT: -9,
  AKDT: -8,
  PDT: -7,
  MDT: -6,
  CDT: -5,
  EDT: -4,
  ADT: -3,
  CLST: -3,
  NDT: -2.5,
  BRST: -2,
  BST: 1,
  WEST: 1,
  CEST: 2,
  MEST: 2,
  MESZ: 2,
  EEST: 3,
  MSD: 4,
  NZDT: 13,
}
/** The military zones, from 12 hours west to 12 east. */
const zoneLetters = 'YXWVUTSRQPONZABCDEFGHIKLM'

/** The word is in capitals. */
export function lookUpWord(word: string, now: LocalTime, zone: Zone): Word | undefined {
  for (const [kind, values] of Object.entries(plainWords)) {
    const value = values[word]
    if (value !== undefined) return { kind, value }
  }
  const [unit, size = 0] = units[word.replace(/S$/, '')] ?? []
  if (unit) return { kind: unit === 'seconds' && size === 1 ? 'second' : 'unit', value: size, unit }
  if (word.length > 1) return lookUpZone(word.replaceAll('.', ''), now, zone)
  if (!zoneLetters.includes(word)) return undefined
  // T also joins an ISO date to its time.
  return { kind: word === 'T' ? 'T' : 'zone', value: (zoneLetters.indexOf(word) - 12) * 3600 }
}

/** The abbreviations that the local zone has this year name a season: 1 is summer, 0 winter, and -1 either. */
export function lookUpLocalZone(word: string, { seconds, period }: LocalTime, zone: Zone): Word | undefined {
  const other = [90, 180, 270]
    .map(days => zone(seconds + days * secondsInDay))
    .find(({ isSummer }) => isSummer !== period.isSummer)
  const [first, second] = [period, other].filter(candidate => candidate?.abbreviation === word)
  return first && { kind: 'localZone', value: second ? -1 : Number(first.isSummer) }
}

function numberNames(names: readonly string[], first: number): Record<string, number> {
  return Object.fromEntries(
    names.flatMap((name, index) =>
      [name, name.slice(0, 3), `${name.slice(0, 3)}.`].map(form => [form.toUpperCase(), first + index]),
    ),
  )
}

function lookUpZone(word: string, now: LocalTime, zone: Zone): Word | undefined {
  if (['GMT', 'UT', 'UTC'].includes(word)) return { kind: 'zone', value: 0 }
  const local = lookUpLocalZone(word, now, zone)
  if (local) return local
  const [standard, summer] = [standardZones[word], summerZones[word]]
  if (standard !== undefined) return { kind: 'zone', value: standard * 3600 }
  return summer === undefined ? undefined : { kind: 'summerZone', value: summer * 3600 }
}
