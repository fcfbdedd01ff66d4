// The items of a -d text. At each place the longest item that fits is taken, and the order of items is free.
import { Description, InvalidDate } from './description.js'
import { billion } from './instant.js'
import { blankToken, type DateToken } from './tokens.js'

/** The kinds of an item's tokens, with | between alternatives, and what it says. Punctuation is not passed on. */
type Rule = [string, (said: Description, ...tokens: DateToken[]) => void]

const unit = 'unit|second'
const seconds = 'number|decimal'

const twelveHourTimes: Rule[] = [
  ['number meridian', (said, hour, half) => said.setTime(toHour(hour, half))],
  ['number : number meridian', (said, hour, minute, half) => said.setTime(toHour(hour, half), minute.value)],
  [
    `number : number : ${seconds} meridian`,
    (said, hour, minute, second, half) => said.setTime(toHour(hour, half), minute.value, second.nanoseconds),
  ],
]

const hourAlone: Rule = ['number', (said, hour) => said.setTime(hour.value)]
const clockTimes: Rule[] = [
  ['number : number', (said, hour, minute) => said.setTime(hour.value, minute.value)],
  [
    `number : number : ${seconds}`,
    (said, hour, minute, second) => said.setTime(hour.value, minute.value, second.nanoseconds),
  ],
]
const offsets: Rule[] = [
  ['signed', (said, hours) => said.setZone({ offset: toOffset(hours) })],
  ['signed : number', (said, hours, minutes) => said.setZone({ offset: toOffset(hours, minutes) })],
]
const isoTimes = [...clockTimes, ...join([hourAlone, ...clockTimes], offsets)]

// The hyphens of a date are read as the signs of its numbers.
const isoDate: Rule = ['number signed signed', (said, year, month, day) => said.setDate(-month.value, -day.value, year)]
const dates: Rule[] = [
  isoDate,
  ...join(join([isoDate], [['T', () => {}]]), isoTimes),
  ['number signed signed T', refuse],
  ['number / number', (said, month, day) => said.setDate(month.value, day.value)],
  [
    'number / number / number',
    (said, first, second, third) =>
      first.digits >= 4
        ? said.setDate(second.value, third.value, first)
        : said.setDate(first.value, second.value, third),
  ],
  ['number month', (said, day, month) => said.setDate(month.value, day.value)],
  ['number month number', (said, day, month, year) => said.setDate(month.value, day.value, year)],
  ['number month signed', (said, day, month, year) => said.setDate(month.value, day.value, negate(year))],
  ['month number', (said, month, day) => said.setDate(month.value, day.value)],
  ['month number , number', (said, month, day, year) => said.setDate(month.value, day.value, year)],
  ['month signed signed', (said, month, day, year) => said.setDate(month.value, -day.value, negate(year))],
]

const weekdays: Rule[] = [
  ['weekday', (said, day) => said.setWeekday(day.value)],
  ['weekday ,', (said, day) => said.setWeekday(day.value)],
  ['ordinal|number weekday', (said, ordinal, day) => said.setWeekday(day.value, ordinal.value)],
]

const signedMove: Rule = [`signed ${unit}`, (said, count, size) => said.move(count.nanoseconds, size)]
const moves: Rule[] = [
  ['shift', (said, days) => said.move(billion, { unit: 'days', value: days.value })],
  ...allowAgo(unit, () => billion),
  ...allowAgo(`ordinal ${unit}`, ordinal => BigInt(ordinal.value) * billion),
  ...allowAgo(`number|signed ${unit}`, count => count.nanoseconds),
  ...allowAgo('decimal|signedDecimal second', count => count.nanoseconds),
]

const zones: Rule[] = [
  ['zone|summerZone|T', (said, zone) => said.setZone({ offset: zone.value })],
  ['zone dst', (said, zone) => said.setZone({ offset: zone.value + 3600 })],
  ['zone signed', (said, zone, hours) => said.setZone({ offset: zone.value + toOffset(hours) })],
  [
    'zone signed : number',
    (said, zone, hours, minutes) => said.setZone({ offset: zone.value + toOffset(hours, minutes) }),
  ],
  ...join([['zone|T', (said, zone) => said.setZone({ offset: zone.value })]], [signedMove]),
  ['localZone', (said, season) => said.setZone({ isSummer: season.value < 0 ? undefined : season.value > 0 })],
  ['localZone dst', said => said.setZone({ isSummer: true })],
]

const bareNumber: Rule = ['number', (said, number) => said.addNumber(number)]

const items = [
  ...twelveHourTimes,
  ...isoTimes,
  ...dates,
  ...weekdays,
  ...moves,
  ...zones,
  bareNumber,
  ...join([bareNumber], [signedMove]),
]
  .map(([pattern, apply]) => ({ kinds: pattern.split(' ').map(choices => choices.split('|')), apply }))
  .sort((one, other) => other.kinds.length - one.kinds.length)

export function describe(tokens: readonly DateToken[]): Description {
  const said = new Description()
  const [first, second] = tokens
  if (tokens.length === 2 && first?.kind === '@' && second?.digits) {
    said.epoch = second.nanoseconds
    return said
  }
  for (let start = 0; start < tokens.length;) {
    const { kinds, apply } = items.find(item => fits(item.kinds, tokens, start)) ?? refuse()
    apply(said, ...tokens.slice(start, start + kinds.length).filter(({ kind }) => !isPunctuation(kind)))
    start += kinds.length
  }
  return said
}

function fits(kinds: readonly string[][], tokens: readonly DateToken[], start: number): boolean {
  return kinds.every((choices, index) => choices.includes(tokens[start + index]?.kind ?? ''))
}

/** Each of the first rules, followed by each of the second. */
function join(firsts: readonly Rule[], seconds: readonly Rule[]): Rule[] {
  return firsts.flatMap(([head, applyHead]) =>
    seconds.map(([tail, applyTail]): Rule => [
      `${head} ${tail}`,
      (said, ...tokens) => {
        applyHead(said, ...tokens)
        const usedByHead = head.split(' ').filter(kind => !isPunctuation(kind)).length
        applyTail(said, ...tokens.slice(usedByHead))
      },
    ]),
  )
}

/** The pattern ends in a unit. "ago" turns only the item before it. */
function allowAgo(pattern: string, count: (first: DateToken) => bigint): Rule[] {
  const unitAt = pattern.split(' ').length - 1
  const apply: Rule[1] = (said, ...tokens) => {
    const direction = BigInt(tokens[unitAt + 1]?.value ?? 1)
    said.move(count(tokens[0] ?? blankToken) * direction, tokens[unitAt] ?? blankToken)
  }
  return [
    [pattern, apply],
    [`${pattern} ago`, apply],
  ]
}

function isPunctuation(kind: string): boolean {
  return ':/,'.includes(kind)
}

function toHour({ value }: DateToken, half: DateToken): number {
  return value >= 1 && value <= 12 ? (value % 12) + half.value : refuse()
}

/** From +H, +HH, +HHMM or +HH:MM. */
function toOffset({ value, digits, isNegative }: DateToken, minutes?: DateToken): number {
  const size = Math.abs(value)
  const isHoursAlone = minutes !== undefined || digits <= 2
  const total = isHoursAlone ? size * 60 + (minutes?.value ?? 0) : Math.floor(size / 100) * 60 + (size % 100)
  return total <= 24 * 60 ? total * (isNegative ? -60 : 60) : refuse()
}

function negate(token: DateToken): DateToken {
  return { ...token, value: -token.value }
}

function refuse(): never {
  throw new InvalidDate()
}
