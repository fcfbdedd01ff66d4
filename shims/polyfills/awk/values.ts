// awk's scalars, their conversions and comparisons, and the special variables that steer them.
import { choose, fail, holds } from './dialect.js'
import { numberToText } from './format-number.js'

/** Text from outside the program. It compares as a number if it looks like one. */
export class InputText {
  declare readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** Undefined is the value of a variable that was never set, both 0 and "". */
export type Scalar = number | string | InputText | undefined

const initialValues = {
  NR: 0,
  FNR: 0,
  FS: ' ',
  OFS: ' ',
  RS: '\n',
  ORS: '\n',
  SUBSEP: '\x1c',
  CONVFMT: '%.6g',
  OFMT: '%.6g',
  RSTART: 0,
  RLENGTH: 0,
  FILENAME: '',
  ARGC: 0,
  RT: '',
}

export const special: Record<keyof typeof initialValues, Scalar> = { ...initialValues }

const decimalPrefix = /^[ \t-\r]*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i
const signedName = /^[ \t-\r]*[-+](?:inf|nan)(?=[ \t-\r]*$)/i
const strtodPrefix = /^[ \t-\r]*[-+]?(?:0x[\da-f]+|inf(?:inity)?|nan)/i
const blank = /^[ \t-\r]*$/

export function resetSpecialVariables(): void {
  Object.assign(special, initialValues)
}

export function toNumber(value: Scalar): number {
  if (typeof value === 'number') return value
  return value === undefined ? 0 : parseNumber(toText(value))
}

export function toText(value: Scalar): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number')
    return (value | 0) === value ? String(value) : numberToText(value, formatIn(special.CONVFMT))
  if (value instanceof InputText) return value.text
  return value === undefined ? '' : fail('an array is used as a scalar')
}

/** As `print` writes it. */
export function toOutput(value: Scalar): string {
  return typeof value === 'number' ? numberToText(value, formatIn(special.OFMT)) : toText(value)
}

export function isTrue(value: Scalar): boolean {
  const number = numericValue(value)
  return number === undefined ? toText(value) !== '' : number !== 0
}

/** Negative, zero or positive; NaN if the two are numbers that have no order. */
export function compare(left: Scalar, right: Scalar): number {
  if (typeof left !== 'string' && typeof right !== 'string') {
    const a = numericValue(left)
    const b = a === undefined ? undefined : numericValue(right)
    if (a !== undefined && b !== undefined) return a === b ? 0 : a - b
  }
  const a = toText(left)
  const b = toText(right)
  return a === b ? 0 : a < b ? -1 : 1
}

/** The number, for a value that compares as one. */
export function numericValue(value: Scalar): number | undefined {
  if (typeof value === 'number') return value
  if (!(value instanceof InputText)) return value === undefined ? 0 : undefined
  const { text } = value
  const integer = parseShortInteger(text)
  if (integer >= 0) return integer
  const prefix = numericPrefix(text)
  return prefix !== '' && (prefix.length === text.length || blank.test(text.slice(prefix.length)))
    ? prefixToNumber(prefix)
    : undefined
}

export function parseNumber(text: string): number {
  const integer = parseShortInteger(text)
  return integer >= 0 ? integer : prefixToNumber(numericPrefix(text))
}

/** The fast path for a short run of digits, and -1 for anything else. */
export function parseShortInteger(text: string): number {
  if (text.length === 0 || text.length > 15) return -1
  let value = 0
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48
    if (digit < 0 || digit > 9) return -1
    value = value * 10 + digit
  }
  return value
}

function formatIn(variable: Scalar): string {
  return typeof variable === 'number' ? String(variable) : toText(variable)
}

function numericPrefix(text: string): string {
  const usual = (decimalPrefix.exec(text) ?? signedName.exec(text))?.[0] ?? ''
  if (usual.length === text.length || !holds('strtod-input')) return usual
  return choose('strtod-input', usual, strtodPrefix.exec(text)?.[0] ?? usual)
}

function prefixToNumber(prefix: string): number {
  const value = Number(prefix)
  if (!Number.isNaN(value)) return value
  const size = /inf/i.test(prefix) ? Infinity : Number(prefix.replace(/[-+]/, ''))
  return prefix.includes('-') ? -size : size
}
