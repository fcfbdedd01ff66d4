// BSD's stat -f.
import { readlinkSync, realpathSync, type BigIntStats } from 'node:fs'
import { toPath } from '../../base/bytes.js'
import { ask } from '../wrapper/code.js'
import { Refusal, type Call } from '../wrapper/model.js'
import { translateFormat } from './date-format.js'
import { attempt } from './file-status.js'

export interface Subject {
  name: string
  stats: BigIntStats
  position: number
}

/** A field may have a number, a text, or both. */
interface Field {
  number?: bigint
  text?: () => string
  nanoseconds?: bigint
  usualForm?: string
}

const fileTypes: Record<string, [letter: string, mark: string, name: string]> = {
  1: ['p', '|', 'Fifo File'],
  2: ['c', '', 'Character Device'],
  4: ['d', '/', 'Directory'],
  6: ['b', '', 'Block Device'],
  8: ['-', '', 'Regular File'],
  10: ['l', '@', 'Symbolic Link'],
  12: ['s', '=', 'Socket'],
}
const radixes: Record<string, number> = { O: 8, X: 16 }
const specification = /%(?:([nt%@])|([-+# 0]*)(\d*)(?:\.(\d*))?([DOUXFS]?)([HML]?)(.?))/gs

export function formatStat(format: string, subject: Subject, call: Call): string {
  return format.replace(
    specification,
    (
      whole,
      simple?: string,
      flags: string = '',
      width: string = '',
      precision?: string,
      given: string = '',
      part: string = '',
      letter: string = '',
    ) => {
      if (simple) return { 'n': '\n', 't': '\t', '@': String(subject.position) }[simple] ?? simple
      const field = readField(letter, part, given === 'S', subject, call)
      const form = given || (field?.usualForm ?? (field?.number === undefined ? 'S' : 'U'))
      const text =
        field &&
        (form === 'S'
          ? field.text?.().slice(0, precision ? Number(precision) : undefined)
          : formatNumber(field, form, flags, precision))
      if (text === undefined) throw new Refusal(`${whole}: bad format`)
      return flags.includes('-')
        ? text.padEnd(Number(width))
        : text.padStart(Number(width), flags.includes('0') && form !== 'S' ? '0' : ' ')
    },
  )
}

function formatNumber(
  { number, nanoseconds }: Field,
  form: string,
  flags: string,
  precision: string | undefined,
): string | undefined {
  if (form === 'F') {
    const fraction = nanoseconds
      ?.toString()
      .padStart(9, '0')
      .slice(0, Number(precision ?? 9))
    return fraction === undefined ? undefined : `${number}${fraction && `.${fraction}`}`
  }
  const prefix = flags.includes('#') && number ? ({ O: '0', X: '0x' }[form] ?? '') : ''
  return number === undefined
    ? undefined
    : prefix + number.toString(radixes[form] ?? 10).padStart(Number(precision ?? 0), '0')
}

function readField(
  letter: string,
  part: string,
  asText: boolean,
  { name, stats }: Subject,
  call: Call,
): Field | undefined {
  const [, mark = '', typeName = ''] = fileTypes[String(stats.mode >> 12n)] ?? []
  const askStat = (format: string) => (): string =>
    ask(call, 'stat', [...(call.has('L') ? ['-L'] : []), '-c', format, '--', name]) ?? ''
  const readTime = (nanoseconds: bigint): Field => ({
    number: nanoseconds / 1_000_000_000n,
    nanoseconds: nanoseconds % 1_000_000_000n,
    text: () =>
      ask(call, 'date', [
        '-d',
        `@${nanoseconds / 1_000_000_000n}`,
        `+${translateFormat(call.value('t') ?? '%b %e %T %Y', call)}`,
      ]) ?? '',
  })
  const readDevice = (device: bigint): Field => ({
    number: part === 'H' ? device >> 8n : part === 'L' ? device & 255n : device,
  })
  const arrow = asText ? ' -> ' : ''
  switch (letter) {
    case 'p':
      return readMode(stats.mode, part, askStat('%A'))
    case 'A':
      return call.holds('stat/A-gives-permissions') ? { number: stats.mode & 0o7777n, usualForm: 'O' } : undefined
    case 'd':
      return readDevice(stats.dev)
    case 'r':
      return readDevice(stats.rdev)
    case 'u':
      return { number: stats.uid, text: askStat('%U') }
    case 'g':
      return { number: stats.gid, text: askStat('%G') }
    case 'a':
      return readTime(stats.atimeNs)
    case 'm':
      return readTime(stats.mtimeNs)
    case 'c':
      return readTime(stats.ctimeNs)
    case 'B':
      return readTime(stats.birthtimeNs)
    case 'f':
      return { number: 0n, text: () => '-' }
    case 'N':
      return { text: () => name }
    case 'R':
      return { text: () => arrow + (attempt(() => realpathSync(toPath(name), 'latin1')) ?? '') }
    case 'Y':
      return { text: () => (stats.isSymbolicLink() ? arrow + readlinkSync(toPath(name), 'latin1') : '') }
    case 'T':
      return { text: () => (part === 'H' ? typeName : stats.isFile() && stats.mode & 0o111n ? '*' : mark) }
    default: {
      const number = {
        i: stats.ino,
        l: stats.nlink,
        z: stats.size,
        Z: stats.size,
        b: stats.blocks,
        k: stats.blksize,
        v: 0n,
      }[letter]
      return number === undefined || part ? undefined : { number }
    }
  }
}

function readMode(mode: bigint, part: string, readLetters: () => string): Field {
  const number = { H: mode >> 12n, M: (mode >> 9n) & 7n, L: mode & 0o777n }[part] ?? mode
  const start = { H: 1, M: 4, L: 7 }[part]
  return { number, usualForm: 'O', text: () => (start ? readLetters().slice(start, start + 3) : readLetters()) }
}
