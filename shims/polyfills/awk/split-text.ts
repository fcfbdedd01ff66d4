// Splits text into fields.
import { findCharacters } from './characters.js'
import { failIf, strikes } from './dialect.js'
import { type Regex, toRegex } from './regex.js'

const space = 32
const tab = 9
const newline = 10

/** Splits as FS says to. `atNewlines` makes a newline separate too, beside a separator of one character. */
export function splitText(text: string, separator: string | Regex, atNewlines: boolean): string[] {
  if (separator === ' ') return splitAtBlanks(text)
  if (text === '') return []
  if (typeof separator !== 'string') {
    return separator.source === '' ? splitIntoCharacters(text) : splitAtMatches(text, separator)
  }
  if (separator === '') return splitIntoCharacters(text)
  if (separator.length === 1) return splitAtByte(atNewlines ? text.replaceAll('\n', () => separator) : text, separator)
  if (strikes('old-separators')) return splitText(text, separator.charAt(0), atNewlines)
  return splitAtMatches(text, toRegex(separator))
}

/** Adds the words from `start` on until there are `count`, and says where to go on from. */
export function addWords(words: string[], count: number, text: string, start: number): number {
  for (let i = start; i < text.length; i++) {
    const byte = text.charCodeAt(i)
    const isBlank = byte <= space && (byte === space || byte === tab || byte === newline)
    if (!isBlank) continue
    if (i > start) {
      words.push(text.slice(start, i))
      if (words.length >= count) return i + 1
    }
    start = i + 1
  }
  if (start < text.length) words.push(text.slice(start))
  return text.length
}

function splitAtBlanks(text: string): string[] {
  const parts: string[] = []
  addWords(parts, Infinity, text, 0)
  return parts
}

function splitIntoCharacters(text: string): string[] {
  failIf('no-empty-separator', 'the field separator is empty')
  return strikes('old-separators') ? [text] : [...(findCharacters(text) ?? text)]
}

// Faster than String.prototype.split, which leaves compiled code for each call.
function splitAtByte(text: string, separator: string): string[] {
  const parts: string[] = []
  let start = 0
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    parts.push(text.slice(start, end))
    start = end + 1
  }
  parts.push(text.slice(start))
  return parts
}

function splitAtMatches(text: string, regex: Regex): string[] {
  const parts: string[] = []
  let start = 0
  for (let end = regex.findNonEmpty(text, 0); end >= 0; end = regex.findNonEmpty(text, start)) {
    parts.push(text.slice(start, end))
    start = regex.end
  }
  parts.push(text.slice(start))
  return parts
}
