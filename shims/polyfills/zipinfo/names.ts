// Members' names: as recorded, as their Unicode form has them, and as they are safe to print.
import yauzl, { type Entry } from 'yauzl'
import { cutAtNul, fromBytes, isUtf8, toBytes } from '../../../base/bytes.js'
import { dosFlags } from './attributes.js'
import { hostOf, versionOf } from './hosts.js'
import { failAsUnsupported } from './status.js'

export const longestName = 4095

const utf8Flag = 0x800
const unicodePathField = 0x7075

// The upper half of code page 850, with a look-alike for each character that Latin-1 lacks.
const dosToLatin1 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×\x83áíóúñÑªº¿®¬½¼¡«»¦¦¦¦¦ÁÂÀ©¦¦++¢¥+' +
  '+--+-+ãÃ++--¦-+¤ðÐÊËÈiÍÎÏ++¦_¦Ì¯ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±=¾¶§÷¸°¨·¹³²¦\xa0'

/** The name that patterns are matched against. */
export function recordedName(entry: Entry): string {
  const raw = cutAtNul(entry.fileNameRaw.toString('latin1', 0, longestName))
  const name = isInDosCodePage(entry)
    ? raw.replace(/[\x80-\xff]/g, byte => dosToLatin1.charAt(byte.charCodeAt(0) - 0x80))
    : raw
  const isLabel =
    entry.externalFileAttributes & dosFlags.volumeLabel && ['fat', 'hpf', 'ntf', 'atr'].includes(hostOf(entry))
  return isLabel ? name.replace(/^([^]{8})\./, '$1') : name
}

/** The name to show in place of the recorded one, if any. Info-ZIP looks for it only where there are extra fields. */
export function unicodeName(entry: Entry): string | undefined {
  if (entry.extraFieldLength === 0 || entry.fileNameLength === 0) return undefined
  const utf8 = findUtf8Name(entry)
  if (utf8 === undefined) return undefined
  return (isUtf8Locale() ? utf8 : escapeUnicode(utf8)).slice(0, longestName)
}

export function showControls(name: string): string {
  return name.replace(/[^ -\xff]/g, byte => `^${String.fromCharCode(byte.charCodeAt(0) + 64)}`)
}

function isInDosCodePage(entry: Entry): boolean {
  const [host, version] = [hostOf(entry), versionOf(entry)]
  // These releases of PKZIP for Unix claim to be FAT.
  if (host === 'fat') return !(entry.externalFileAttributes > 0xffff && [25, 26, 40].includes(version))
  return host === 'hpf' || (host === 'ntf' && version === 50)
}

function findUtf8Name({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string | undefined {
  const raw = cutAtNul(fileNameRaw.toString('latin1'))
  if (generalPurposeBitFlag & utf8Flag) return raw
  const field = extraFields.findLast(({ id }) => id === unicodePathField)
  if (!field) return undefined
  // yauzl takes the field only if its checksum shows that the member was not renamed since.
  // A stand-in name tells whether it did.
  const probe = { id: field.id, data: Buffer.concat([field.data.subarray(0, 5), Buffer.from('\0')]) }
  const isCurrent = yauzl.getFileNameLowLevel(0, Buffer.from(raw, 'latin1'), [probe], true) === '\0'
  return isCurrent ? cutAtNul(field.data.toString('latin1', 5)) || raw : undefined
}

function isUtf8Locale(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env
  return /\.utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '')
}

function escapeUnicode(utf8: string): string {
  if (!isUtf8(utf8)) failAsUnsupported(`showing the name ${showControls(utf8)}, which claims to be UTF-8 and is not,`)
  return toBytes(
    fromBytes(utf8).replace(/\P{ASCII}/gu, character => {
      const digits = (character.codePointAt(0) ?? 0).toString(16)
      return digits.length > 4 ? `#L${digits.padStart(6, '0')}` : `#U${digits.padStart(4, '0')}`
    }),
  )
}
