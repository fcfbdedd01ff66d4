// Makes formats and dates from a seed. Many of the dates are invalid on purpose.
import { createRandom, times } from '../support/random.js'

export const seed = Number(process.env.DATE_TEST_SEED ?? 1)

export const { below, pick } = createRandom(seed)
const word = list => pick(...list.split(' '))
const two = number => String(number).padStart(2, '0')

export const zones = [
  'UTC0',
  '',
  'America/New_York',
  ':Europe/Paris',
  'Europe/Dublin',
  'Europe/Moscow',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Australia/Lord_Howe',
  'America/Sao_Paulo',
  'America/St_Johns',
  'Pacific/Apia',
  'Africa/Casablanca',
  'Antarctica/Troll',
  'EST5EDT',
  '<+03>-3',
  'Nowhere/Land',
  'X',
  'CET-1CEST,M3.5.0,M10.5.0/3',
  'AEST-10AEDT,M10.1.0,M4.1.0/3',
  'AAA3:30:15BBB2,J60/-1,300/26:30',
]

export function conversion() {
  const flags = times(pick(0, 0, 1, 1, 2), () => pick(...'-_0^#+')).join('')
  const letter = pick(...'aAbBcCdDeFgGhHIjklmMnNpPqrRsStTuUVwWxXyYzZfJ:', ':z', '::z', ':::z', '::::z')
  return `%${flags}${pick('', '', 1, 3, 6, 12, 30)}${pick('', '', '', '', 'E', letter.length > 1 ? '' : 'O')}${letter}`
}

export function epoch() {
  const seconds = pick(
    () => below(2e9),
    () => below(2e9) * 4 - 4e9,
    () => below(2e9) * 70 - 1e11,
    () => below(2e9) * 900,
    () => below(9e8) - 626e8,
  )()
  return `@${seconds}${pick('', '', `.${below(1000)}`, `,${below(1e6)}${below(1e6)}`)}`
}

const year = () =>
  pick(
    1970 + below(80),
    1970 + below(80),
    2000 + below(30),
    1880 + below(100),
    two(below(100)),
    below(1000),
    9990 + below(999),
  )
const month = () => 1 + below(pick(12, 12, 13))
const monthName = () => word('Jan feb MARCH apr. May june Jul August sep Sept oct November dec')
const day = () => pick(1 + below(28), 1 + below(28), 28 + below(4))
const offset = () =>
  pick('+', '-') +
  pick(below(13), two(below(26)), `${two(below(15))}${pick('00', 30, 75)}`, `${two(below(15))}:${two(below(60))}`)
const zoneName = () =>
  word(
    'UTC GMT ut Z T a J M y EST EDT e.s.t. CET CEST MSK MSD IST JST BST NST NDT AEST PST PDT AKDT SST GST NZDT BRST MESZ DST',
  )
const clock = () =>
  `${pick(below(25), two(below(24)), 1 + below(3))}:${two(below(61))}${pick('', `:${two(below(61))}`, `:${two(below(60))}.${below(1e6)}`)}`
const time = () =>
  pick(
    clock,
    clock,
    () => `${clock()}${pick('', ' ')}${offset()}`,
    () => `${pick(below(14), clock())}${word('am PM a.m. p.m.')}`,
    () => below(2400),
  )()
const weekday = () =>
  `${pick('', '', 'next ', 'last ', 'this ', 'third ', '2 ')}${word('Sun mon, Tues wednesday Wednes thur Fri. SATURDAY')}`
const unit = () => word('year years month months fortnight week weeks day days hour hours min minutes sec seconds')
const move = () =>
  pick(
    () =>
      `${pick('', 'next', 'last', 'twelfth', below(40), `+${below(400)}`, `-${below(40)}`, `- ${below(9)}`)} ${unit()}${pick('', '', ' ago', ' hence')}`,
    () => `${pick('', '-', '+')}${below(99)}.${below(9999)} sec${pick('', ' ago')}`,
    () => word('yesterday today now tomorrow'),
  )()
const date = () =>
  pick(
    () => `${year()}-${two(month())}-${two(day())}`,
    () => `${year()}-${two(month())}-${two(day())}T${time()}`,
    () => `${year()}${two(month())}${two(day())}`,
    () => pick(`${month()}/${day()}/${year()}`, `${1900 + below(200)}/${month()}/${day()}`, `${month()}/${day()}`),
    () => pick(`${day()} ${monthName()} ${year()}`, `${day()}-${monthName()}-${year()}`, `${day()}${monthName()}`),
    () =>
      pick(
        `${monthName()} ${day()}, ${year()}`,
        `${monthName()}-${day()}-${year()}`,
        `${monthName()} ${day()} ${clock()} ${year()}`,
      ),
  )()
const noise = () => pick(',', '-', '(a (nested) remark)', ':', '/', 'ago', 'soon', below(100), offset(), monthName())

/** It starts with a day or a time, so that the answer does not depend on the second in which it is asked. */
export function dateText() {
  const items = times(below(4), () => pick(time, zoneName, weekday, move, move, move, noise)())
  const zone = below(12) === 0 ? `TZ="${pick(...zones)}" ` : ''
  const text = [pick(date, date, date, date, clock)(), ...items].join(' ')
  // Digits before a unit would be a count, and no day.
  return /^\d+ +[a-z]/.test(text) ? dateText() : zone + text
}

/** The small hours of the weeks in which clocks change. */
export function nearChange() {
  const start = `${pick(2011, 2014, 2021, 2050)}-${word('03-13 03-14 03-27 03-28 04-03 04-04 10-02 10-03 10-16 10-26 10-30 10-31 11-06 11-07 12-30')}`
  return `${start} ${below(4)}:${pick('00', 15, 45)} ${pick('', '', '', zoneName())} ${pick('', '', 'yesterday', 'tomorrow', '1 week ago', '6 months', '1 hour')}`
}
