// awk's scalars, their conversions and comparisons, and the special variables that steer them.
import { fail } from './dialect.js'
import { numberToText } from './format-number.js'
import { parseIfNumeric, parseNumber } from './parse-number.js'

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

export function resetSpecialVariables(): void {
  Object.assign(special, initialValues)
}

export function toNumber(value: Scalar): number {
  if (typeof value === 'number') return value
  return value === undefined ? 0 : parseNumber(toText(value))
}

export function toText(value: Scalar): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') {
    const isSmallInteger = (value | 0) === value
    return isSmallInteger ? String(value) : numberToText(value, formatIn(special.CONVFMT))
  }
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
  if (a === b) return 0
  return a < b ? -1 : 1
}

/** The number, for a value that compares as one. */
export function numericValue(value: Scalar): number | undefined {
  if (typeof value === 'number') return value
  if (value instanceof InputText) return parseIfNumeric(value.text)
  return value === undefined ? 0 : undefined
}

function formatIn(variable: Scalar): string {
  return typeof variable === 'number' ? String(variable) : toText(variable)
}
