// The first column of a listing: a member's permissions, in the manner of the system that made it.
import type { Entry } from 'yauzl'
import { type ArchiveHost, hostOf, versionOf } from './hosts.js'
import { failAsUnsupported } from './status.js'

export const dosFlags = {
  readOnly: 0x01,
  hidden: 0x02,
  system: 0x04,
  volumeLabel: 0x08,
  folder: 0x10,
  archive: 0x20,
} as const

const dosLikeHosts = new Set<ArchiveHost>(['fat', 'hpf', 'ntf', 'vft', 'cms', 'mvs', 'aco'])
const nameOfProgram = /\.(?:bat|btm|cmd|com|exe)[^.]*$/i
const unixTypes: Readonly<Record<number, string>> = { 1: 'p', 2: 'c', 4: 'd', 6: 'b', 8: '-', 10: 'l', 12: 's' }

export function describeAttributes(entry: Entry, name: string): string {
  const host = hostOf(entry)
  const hasOwnNotation = ['ami', 'vms', 'ths'].includes(host) || (host === 'vft' && versionOf(entry) === 20)
  if (hasOwnNotation) failAsUnsupported('showing the permissions of a member from Amiga, VMS or THEOS')
  const mode = entry.externalFileAttributes >>> 16
  const flags = entry.externalFileAttributes & 0xff
  const hasUnixMode = host === 'fat' ? (mode & 0o700) === ownerModeFor(flags) : !dosLikeHosts.has(host)
  return hasUnixMode ? describeMode(mode) : describeDosFlags(flags, name)
}

// Some Unix tools claim to be FAT. Their mode is believed if it says what the DOS flags say.
function ownerModeFor(flags: number): number {
  return 0o400 | (flags & dosFlags.readOnly ? 0 : 0o200) | (flags & dosFlags.folder ? 0o100 : 0)
}

function describeMode(mode: number): string {
  const triple = (bits: number, isSpecial: number, letters: string): string =>
    `${bits & 4 ? 'r' : '-'}${bits & 2 ? 'w' : '-'}${(isSpecial ? letters : '-x').charAt(bits & 1)}`
  return (
    (unixTypes[mode >> 12] ?? '?') +
    triple(mode >> 6, mode & 0o4000, 'Ss') +
    triple(mode >> 3, mode & 0o2000, 'Ss') +
    triple(mode, mode & 0o1000, 'Tt')
  )
}

function describeDosFlags(flags: number, name: string): string {
  const mark = (flag: number, letter: string): string => (flags & flag ? letter : '-')
  const isLabel = (flags & dosFlags.volumeLabel) !== 0
  const isProgram = !isLabel && nameOfProgram.test(name)
  return [
    isLabel ? 'V' : mark(dosFlags.folder, 'd'),
    flags & dosFlags.readOnly ? 'r-' : 'rw',
    isProgram ? 'x' : mark(dosFlags.folder, 'x'),
    mark(dosFlags.archive, 'a'),
    mark(dosFlags.hidden, 'h'),
    mark(dosFlags.system, 's'),
  ].join('')
}
