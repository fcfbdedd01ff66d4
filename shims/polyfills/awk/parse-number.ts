// Reads numbers from text.
import { choose, holds } from './dialect.js'

const decimalPrefix = /^[ \t-\r]*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i
const signedName = /^[ \t-\r]*[-+](?:inf|nan)(?=[ \t-\r]*$)/i
const strtodPrefix = /^[ \t-\r]*[-+]?(?:0x[\da-f]+|inf(?:inity)?|nan)/i
const blank = /^[ \t-\r]*$/

/** Undefined unless the whole text looks like a number. */
export function parseIfNumeric(text: string): number | undefined {
  const integer = parseShortInteger(text)
  if (integer >= 0) return integer
  const prefix = numericPrefix(text)
  if (prefix === '') return undefined
  const isWhole = prefix.length === text.length || blank.test(text.slice(prefix.length))
  return isWhole ? prefixToNumber(prefix) : undefined
}

/** Whatever follows the number is ignored. */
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
