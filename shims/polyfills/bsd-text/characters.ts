// The characters of the caller's locale, and the columns that they take.
import { fromBytes, isUtf8 } from '../../../base/bytes.js'
import { job, reportQuirk } from './job.js'
import { Failure } from './streams.js'

const utf8Character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]/g
const takesNoColumn = /[\p{Cc}\p{Cf}\p{Me}\p{Mn}]/u
const takesTwoColumns =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}\p{EPres}]/u

/** Each character as its bytes. A byte that belongs to none stands alone. */
export function splitLeniently(bytes: string): string[] {
  return job.isUtf8 ? (bytes.match(utf8Character) ?? []) : bytes.split('')
}

export function splitCharacters(bytes: string, inputName: string): string[] {
  if (job.isUtf8 && /[\x80-\xff]/.test(bytes)) {
    reportQuirk(isUtf8(bytes) ? 'locale/counts-characters' : 'locale/refuses-bad-utf-8')
    if (!isUtf8(bytes)) throw new Failure(`${inputName}: Illegal byte sequence`)
  }
  return splitLeniently(bytes)
}

export function isPrintable(character: string): boolean {
  return character.length === 1 ? character >= ' ' && character <= '~' : !/\p{Cc}/u.test(fromBytes(character))
}

export function measureCharacter(character: string): number {
  if (character.length === 1) return isPrintable(character) ? 1 : 0
  const text = fromBytes(character)
  if (takesNoColumn.test(text)) return 0
  return takesTwoColumns.test(text) ? 2 : 1
}

export function measure(bytes: string): number {
  return splitLeniently(bytes).reduce((columns, character) => columns + measureCharacter(character), 0)
}
