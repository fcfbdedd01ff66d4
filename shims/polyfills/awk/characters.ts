// Text is kept as bytes. In a UTF-8 locale, some systems' awks see characters in it.
import { fromBytes, isUtf8, toBytes } from '../../../base/bytes.js'
import { choosesUtf8 } from '../../../base/locale.js'
import { failIf, holds, strikes } from './dialect.js'
import type { Host } from './host.js'

const highByte = /[\x80-\xff]/
/** A byte that starts no character counts as one. */
const character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]/g

let localeSource: Host | undefined
let isLocaleUtf8: boolean | undefined
/** A loop asks about one string again and again. */
let lastSplit: { text: string; characters: string[] | undefined } = { text: '', characters: undefined }

export function chooseLocale(host: Host | undefined): void {
  localeSource = host
  isLocaleUtf8 = undefined
  lastSplit = { text: '', characters: undefined }
}

/** Whether regular expressions and changes of case work on characters. */
export function matchesCharacters(): boolean {
  return holds('matches-characters') && hasUtf8Locale()
}

/** For what counts or cuts text. Undefined where that goes by bytes, or comes to the same. */
export function findCharacters(text: string): readonly string[] | undefined {
  if (!(holds('counts-characters') || holds('counts-bytes')) || !hasUtf8Locale()) return undefined
  if (text !== lastSplit.text) {
    const isCounted = highByte.test(text) && !strikes('counts-bytes') && strikes('counts-characters')
    lastSplit = { text, characters: isCounted ? splitCharacters(text) : undefined }
  }
  return lastSplit.characters
}

export function countCharacters(text: string): number {
  return (findCharacters(text) ?? text).length
}

/** As printf's %c gives it. */
export function encodeCharacter(code: number): string {
  const isWide = code >= 0x80 && code <= 0x10ffff && hasUtf8Locale() && strikes('counts-characters')
  return isWide ? toBytes(String.fromCodePoint(code)) : String.fromCharCode(code & 0xff)
}

export function splitCharacters(text: string): string[] {
  return text.match(character) ?? []
}

/** For a text that is not all ASCII. */
export function changeCase(text: string, change: (text: string) => string): string {
  if (!matchesCharacters()) return text.replace(/[A-Za-z]+/g, change)
  if (!isUtf8(text)) failIf('matches-characters', 'illegal byte sequence')
  // One that would become two, as ß does, stays.
  const changeOne = (letter: string): string => ([...change(letter)].length === 1 ? change(letter) : letter)
  return toBytes([...fromBytes(text)].map(changeOne).join(''))
}

/** Apple's matcher fails when it comes to a bad byte. `stopsIn` says whether it is done within the text before it. */
export function refuseBadBytes(text: string, stopsIn: (start: string) => boolean): void {
  if (!holds('refuses-bad-utf-8') || !hasUtf8Locale() || !highByte.test(text) || isUtf8(text)) return
  const characters = splitCharacters(text)
  const badAt = characters.findIndex(one => !isUtf8(one))
  if (!stopsIn(characters.slice(0, badAt).join('')))
    failIf('refuses-bad-utf-8', `towc: multibyte conversion failure on: '${characters.slice(badAt).join('')}'`)
}

function hasUtf8Locale(): boolean {
  return (isLocaleUtf8 ??= choosesUtf8(name => localeSource?.variable(name)))
}
