// The systems that make archives, by the number that a member records.
import type { Entry } from 'yauzl'

const hosts = [
  'fat',
  'ami',
  'vms',
  'unx',
  'cms',
  'atr',
  'hpf',
  'mac',
  'zzz',
  'cpm',
  't20',
  'ntf',
  'qds',
  'aco',
  'vft',
  'mvs',
  'be ',
  'nsk',
  'ths',
  'osx',
] as const
const atheos = 30

export type ArchiveHost = (typeof hosts)[number] | 'ath' | '???'

export function hostOf({ versionMadeBy }: Entry): ArchiveHost {
  const number = versionMadeBy >> 8
  return hosts[number] ?? (number === atheos ? 'ath' : '???')
}

/** In tenths: 20 is version 2.0. */
export function versionOf({ versionMadeBy }: Entry): number {
  return versionMadeBy & 0xff
}
