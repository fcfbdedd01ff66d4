// BSD's stat -f: what each letter stands for.
import { spawnSync } from 'node:child_process'
// eslint-disable-next-line no-restricted-imports -- used only after requireOwnProcess
import { realpathSync, type BigIntStats } from 'node:fs'
import { attempt } from '../../../base/attempt.js'
import { fromBytes, toPath } from '../../../base/bytes.js'
import { formatTime } from '../../polyfills/time/format-time.js'
import type { Call } from '../../wrapper/model.js'
import { loadCallerClock } from '../shared/clock.js'
import { translateFormat } from '../shared/date-format.js'

export interface Subject {
  name: string
  stats: BigIntStats
  position: number
}

/** A field may have a number, a text, or both. */
export interface Field {
  number?: bigint
  text?: () => string
  nanoseconds?: bigint
  usualForm?: string
}

interface Choice {
  letter: string
  /** H, M or L, for the high, middle or low part. */
  part: string
  asText: boolean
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
const numberFields: Record<string, 'ino' | 'nlink' | 'size' | 'blocks' | 'blksize'> = {
  i: 'ino',
  l: 'nlink',
  z: 'size',
  Z: 'size',
  b: 'blocks',
  k: 'blksize',
}
const timeFields: Record<string, `${'a' | 'm' | 'c' | 'birth'}timeNs`> = {
  a: 'atimeNs',
  m: 'mtimeNs',
  c: 'ctimeNs',
  B: 'birthtimeNs',
}

export function readField({ letter, part, asText }: Choice, { name, stats }: Subject, call: Call): Field | undefined {
  if (letter === 'Z' && !part && (stats.isCharacterDevice() || stats.isBlockDevice())) {
    return { text: () => `${stats.rdev >> 8n},${stats.rdev & 255n}` }
  }
  const [numberField, timeField] = [numberFields[letter], timeFields[letter]]
  if (numberField || letter === 'v') return part ? undefined : { number: numberField ? stats[numberField] : 0n }
  if (timeField) return readTime(stats[timeField], call)
  const arrow = asText ? ' -> ' : ''
  switch (letter) {
    case 'p':
      return readMode(stats.mode, part)
    case 'A':
      return call.holds('stat/A-gives-permissions')
        ? { ...readMode(stats.mode, part), number: readMode(stats.mode & 0o7777n, part).number }
        : undefined
    case 'd':
      return readDevice(stats.dev, part)
    case 'r':
      return readDevice(stats.rdev, part)
    case 'u':
      return { number: stats.uid, text: () => findName('/etc/passwd', stats.uid, call) ?? askStat('%U', name, call) }
    case 'g':
      return { number: stats.gid, text: () => findName('/etc/group', stats.gid, call) ?? askStat('%G', name, call) }
    case 'f':
      return { number: 0n, text: () => '-' }
    case 'N':
      return { text: () => name }
    case 'R':
      return { text: () => arrow + resolvePath(name, call) }
    case 'Y':
      return { text: () => (stats.isSymbolicLink() ? arrow + (call.caller.readLink(name) ?? '') : '') }
    case 'T':
      return { text: () => describeType(stats, part) }
    default:
      return undefined
  }
}

function readTime(nanoseconds: bigint, call: Call): Field {
  const [seconds, fraction] = [nanoseconds / 1_000_000_000n, nanoseconds % 1_000_000_000n]
  const format = call.value('t') ?? (call.has('x') ? '%a %b %e %T %Y' : '%b %e %T %Y')
  const text = (): string => formatTime(translateFormat(format, call), loadCallerClock(call).toLocal(Number(seconds)))
  return { number: seconds, nanoseconds: fraction, text }
}

function readDevice(device: bigint, part: string): Field {
  return { number: { H: device >> 8n, L: device & 255n }[part] ?? device }
}

function readMode(mode: bigint, part: string): Field {
  const number = { H: mode >> 12n, M: (mode >> 9n) & 7n, L: mode & 0o777n }[part] ?? mode
  const start = { H: 1, M: 4, L: 7 }[part]
  const letters = spellMode(Number(mode))
  return { number, usualForm: 'O', text: () => (start ? letters.slice(start, start + 3) : letters) }
}

/** As ls -l has it. */
function spellMode(mode: number): string {
  const triples = [...'sst'].map((special, index) => {
    const bits = mode >> (6 - 3 * index)
    const [runs, doesNotRun] = mode & (0o4000 >> index) ? [special, special.toUpperCase()] : ['x', '-']
    return `${bits & 4 ? 'r' : '-'}${bits & 2 ? 'w' : '-'}${bits & 1 ? runs : doesNotRun}`
  })
  return [fileTypes[mode >> 12]?.[0] ?? '?', ...triples].join('')
}

function describeType(stats: BigIntStats, part: string): string {
  const [, mark = '', name = ''] = fileTypes[String(stats.mode >> 12n)] ?? []
  if (part === 'H') return name
  return stats.isFile() && stats.mode & 0o111n ? '*' : mark
}

function findName(list: string, id: bigint, { caller }: Call): string | undefined {
  return new RegExp(`^([^:\\n]+):[^:\\n]*:${id}:`, 'm').exec(caller.readFile(list)?.toString('latin1') ?? '')?.[1]
}

/** For a name that only a directory service knows. */
function askStat(format: string, name: string, { caller, programs, has }: Call): string {
  caller.requireOwnProcess()
  const args = [...(has('L') ? ['-L'] : []), '-c', format, '--', fromBytes(name)]
  return spawnSync(programs.stat ?? 'stat', args, { encoding: 'latin1' }).stdout.trimEnd()
}

function resolvePath(name: string, { caller }: Call): string {
  caller.requireOwnProcess()
  return attempt(() => realpathSync(toPath(name), 'latin1')) ?? ''
}
