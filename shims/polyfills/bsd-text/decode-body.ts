// Decodes the lines of one encoded file.
import { reportQuirk } from './job.js'
import { write } from './streams.js'

export type Lines = Iterator<string, undefined>

/** What stopped the decoding. */
export type Outcome = 'last line' | 'end of input' | { error: string }

/** BSD reads a longer line in parts, and each part is decoded or refused whole. */
const longestPart = 1024

export function decodeBase64(lines: Lines, takesUrlLetters: boolean): Outcome {
  const letter = takesUrlLetters ? /[\w+/=-]/ : /[A-Za-z\d+/=]/
  let leftover = ''
  for (let line = lines.next().value; line !== undefined; line = lines.next().value) {
    for (let start = 0; start < line.length; start += longestPart) {
      const text = leftover + line.slice(start, start + longestPart)
      const end = findEndOfGroups(text, letter)
      const letters = text.slice(0, end).replace(/[ \t-\r]/g, '')
      if (letters === '====') return 'last line'
      const standard = takesUrlLetters ? letters.replaceAll('-', '+').replaceAll('_', '/') : letters
      const bytes = Buffer.from(standard, 'base64')
      if (bytes.toString('base64') !== standard) return { error: 'error decoding base64 input stream' }
      write(bytes.toString('latin1'))
      leftover = text.slice(end)
    }
  }
  if (leftover !== '') reportQuirk('base64/drops-an-unpadded-end')
  return 'end of input'
}

export function decodeUu(lines: Lines): Outcome {
  for (let line = lines.next().value; line !== undefined; line = lines.next().value) {
    const length = (line.charCodeAt(0) - 32) & 63
    if (length === 0) return readEnd(lines.next().value)
    const letterCount = Math.ceil((length * 4) / 3)
    const letters = line.slice(1, 1 + letterCount)
    if (letters.length < letterCount || /[^ -`]/.test(letters)) return { error: 'character out of range: [32-96]' }
    const bits = [...letters].map(one => ((one.charCodeAt(0) - 32) & 63).toString(2).padStart(6, '0')).join('')
    write(String.fromCharCode(...(bits.match(/.{8}/g) ?? []).map(byte => parseInt(byte, 2))))
  }
  return 'end of input'
}

function readEnd(line: string | undefined): Outcome {
  if (line === undefined) return 'end of input'
  return /^end\s*$/.test(line) ? 'last line' : { error: 'no "end" line' }
}

/** Where the last whole group of four letters ends, with whatever follows it that is no letter. */
function findEndOfGroups(text: string, letter: RegExp): number {
  let [count, end] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    if (letter.test(text.charAt(at))) count++
    if (count % 4 === 0) end = at + 1
  }
  return end
}
