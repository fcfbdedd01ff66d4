// Zones by name from Node's own data, for a machine without zone files. It has offsets, but no abbreviations.
import { secondsInDay } from './calendar.js'
import { UnsupportedTime } from './errors.js'
import type { Zone } from './zone.js'

/** Intl's long names that have a settled abbreviation, with its hours east of UTC. */
const abbreviations: Readonly<Record<string, [string, number]>> = {
  'Greenwich Mean Time': ['GMT', 0],
  'British Summer Time': ['BST', 1],
  'Irish Standard Time': ['IST', 1],
  'Western European Standard Time': ['WET', 0],
  'Western European Summer Time': ['WEST', 1],
  'Central European Standard Time': ['CET', 1],
  'Central European Summer Time': ['CEST', 2],
  'Eastern European Standard Time': ['EET', 2],
  'Eastern European Summer Time': ['EEST', 3],
  'South Africa Standard Time': ['SAST', 2],
  'India Standard Time': ['IST', 5.5],
  'China Standard Time': ['CST', 8],
  'Hong Kong Standard Time': ['HKT', 8],
  'Japan Standard Time': ['JST', 9],
  'Korean Standard Time': ['KST', 9],
  'Australian Eastern Standard Time': ['AEST', 10],
  'Australian Eastern Daylight Time': ['AEDT', 11],
  'New Zealand Standard Time': ['NZST', 12],
  'New Zealand Daylight Time': ['NZDT', 13],
  'Eastern Standard Time': ['EST', -5],
  'Eastern Daylight Time': ['EDT', -4],
  'Central Standard Time': ['CST', -6],
  'Central Daylight Time': ['CDT', -5],
  'Mountain Standard Time': ['MST', -7],
  'Mountain Daylight Time': ['MDT', -6],
  'Pacific Standard Time': ['PST', -8],
  'Pacific Daylight Time': ['PDT', -7],
}

/** These have had one of those long names under another abbreviation. */
const exceptions = /(?:Casablanca|El_Aaiun|Troll|Colombo|Thimphu|Thimbu|Samara|MET)$/i

/** Intl also takes names in small letters, and some of three letters, such as PST, that are not IANA's. */
const ianaName = /^(?!(?!CET|EET|MET|WET|EST|MST|HST|PRC|ROC|ROK)[A-Z]{3}$)[A-Z][-+\w]*(?:\/[A-Z][-+\w]*)*$/

export function findIntlZone(name: string): Zone | undefined {
  if (!ianaName.test(name)) return undefined
  const describeOffset = makeDescriber(name, 'longOffset')
  if (!describeOffset) return undefined
  const offsetAt = (seconds: number): number => readOffset(describeOffset(seconds))
  return seconds => {
    const offset = offsetAt(seconds)
    return {
      offset,
      // Intl does not say, but summer time is ahead of a time both before and after it.
      get isSummer() {
        const isAheadOf = (days: number): boolean => offsetAt(seconds + days * secondsInDay) < offset
        return [-90, -180, -270].some(isAheadOf) && [90, 180, 270].some(isAheadOf)
      },
      get abbreviation() {
        return abbreviate(name, seconds, offset)
      },
    }
  }
}

/** Undefined if Intl has no such zone. */
function makeDescriber(
  timeZone: string,
  timeZoneName: 'long' | 'longOffset',
): ((seconds: number) => string) | undefined {
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName })
  } catch {
    return undefined
  }
  return seconds => {
    const date = new Date(seconds * 1000)
    if (Number.isNaN(date.getTime()))
      throw new UnsupportedTime(`the time is out of range for ${timeZone} without its zone file`)
    return format.formatToParts(date).find(({ type }) => type === 'timeZoneName')?.value ?? ''
  }
}

/** The text is "GMT", or has the form "GMT-04:56:02". */
function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d+/g) ?? []).map(Number)
  return (text.includes('+') ? 1 : -1) * (hours * 3600 + minutes * 60 + seconds)
}

function abbreviate(name: string, seconds: number, offset: number): string {
  const [abbreviation, hours = NaN] = abbreviations[makeDescriber(name, 'long')?.(seconds) ?? ''] ?? []
  const isSettled = hours * 3600 === offset && seconds >= 0 && !exceptions.test(name)
  if (abbreviation && isSettled) return abbreviation
  throw new UnsupportedTime(
    `the abbreviation for ${name} at that time is unknown without its zone file: ` +
      'install tzdata, or use an offset (%z)',
  )
}
