// Splits the text of -d into numbers, words and punctuation.
import { UnsupportedTime } from '../time/errors.js'
import { billion } from './instant.js'
import type { Word } from './words.js'

/** A number's kind is "number", "signed", "decimal" or "signedDecimal". Punctuation is its own kind. */
export interface DateToken extends Word {
  digits: number
  isNegative: boolean
  /** A number taken as seconds, with its fraction. */
  nanoseconds: bigint
}

export const blankToken: DateToken = { kind: '', value: 0, digits: 0, isNegative: false, nanoseconds: 0n }

/** A number with its sign and fraction, a word, or any other character but a blank. */
const tokenPattern = /(?:([-+])[ \t-\r]*)?(\d+)(?:[.,](\d+))?|([A-Za-z][A-Za-z.]*)|[^ \t-\r]/g

export function splitTokens(text: string, lookUp: (word: string) => Word | undefined): DateToken[] {
  const tokens: DateToken[] = []
  let commentDepth = 0
  for (const [whole, sign, digits, fraction, word] of text.matchAll(tokenPattern)) {
    if (whole === '(') commentDepth++
    else if (commentDepth > 0) commentDepth -= Number(whole === ')')
    else if (digits) tokens.push(readNumber(sign, digits, fraction))
    else if (word) tokens.push({ ...blankToken, ...(lookUp(word.toUpperCase()) ?? { kind: 'unknown' }) })
    // A sign with no number after it means nothing.
    else if (whole !== '-' && whole !== '+') tokens.push({ ...blankToken, kind: whole })
  }
  return tokens
}

function readNumber(sign: string | undefined, digits: string, fraction = ''): DateToken {
  if (!Number.isSafeInteger(Number(digits))) throw new UnsupportedTime(`the number ${digits} is out of range`)
  const isNegative = sign === '-'
  // Further digits are dropped toward the past.
  const roundsUp = isNegative && /[1-9]/.test(fraction.slice(9))
  const size = BigInt(digits) * billion + BigInt(fraction.slice(0, 9).padEnd(9, '0')) + BigInt(roundsUp)
  return {
    kind: classifyNumber(sign !== undefined, fraction !== ''),
    value: Number(digits) * (isNegative ? -1 : 1),
    digits: digits.length,
    isNegative,
    nanoseconds: isNegative ? -size : size,
  }
}

function classifyNumber(hasSign: boolean, hasFraction: boolean): string {
  if (hasFraction) return hasSign ? 'signedDecimal' : 'decimal'
  return hasSign ? 'signed' : 'number'
}
