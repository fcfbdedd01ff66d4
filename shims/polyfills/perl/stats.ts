// Asking about files. WASI knows no modes or owners, so these calls go around it.
import * as fs from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { Unsupported } from './errors.js'
import { findNamedDescriptor } from './files.js'
import { fields, opTypes } from './layout.js'
import { isInLibrary, type Library } from './library.js'
import type { Hooks, Machine } from './machine.js'
import { HostStream } from './streams.js'
import type { PerlSystem } from './system.js'

export function hookStats({ perl, values, descriptors }: PerlSystem, library: Library): Hooks {
  function describePath(address: number, ask: typeof fs.statSync): Partial<fs.BigIntStats> {
    const path = perl.text(address)
    if (isInLibrary(path)) return describeModule(library.read(path).length)
    const named = findNamedDescriptor(path)
    if (named === undefined) return ask(toPath(path), { bigint: true })
    return fs.fstatSync(descriptors.getOnHost(named).host, { bigint: true })
  }

  function describeDescriptor(number: number): Partial<fs.BigIntStats> {
    const stream = descriptors.get(number)
    return stream instanceof HostStream ? fs.fstatSync(stream.host, { bigint: true }) : describeModule(stream.size)
  }

  return {
    stat: (path, result) => writeStats(perl, result, describePath(path, fs.statSync)),
    lstat: (path, result) => writeStats(perl, result, describePath(path, fs.lstatSync)),
    fstat: (number, result) => writeStats(perl, result, describeDescriptor(number)),
    access(path, mode) {
      fs.accessSync(toPath(perl.text(path)), mode)
      return 0
    },
    cando(ownerBit, _isEffective, stats) {
      if (process.geteuid?.() === 0) return undefined
      const shift = findOwnBits(perl.int(stats + fields.stat.uid), perl.int(stats + fields.stat.gid))
      return Number((perl.int(stats + fields.stat.mode) & (ownerBit >> shift)) !== 0)
    },
    pp_ftrowned() {
      const asksForOwner = values.opType === opTypes.ftrowned || values.opType === opTypes.fteowned
      if (asksForOwner && process.geteuid?.() !== 0) throw new Unsupported('The file test -o')
      return undefined
    },
  }
}

/** How far below the owner's bits of a mode are those that hold for this process. */
function findOwnBits(owner: number, group: number): number {
  if (owner === process.geteuid?.()) return 0
  const ownGroups = [process.getegid?.(), ...(process.getgroups?.() ?? [])]
  return ownGroups.includes(group) ? 3 : 6
}

function describeModule(size: number): Partial<fs.BigIntStats> {
  return { mode: 0o100444n, nlink: 1n, size: BigInt(size) }
}

function writeStats({ memory }: Machine, address: number, stats: Partial<fs.BigIntStats>): number {
  const { stat } = fields
  memory.fill(0, address, address + stat.end)
  for (const name of ['dev', 'ino', 'nlink', 'rdev', 'size', 'blocks'] as const)
    memory.writeBigUInt64LE(BigInt.asUintN(64, stats[name] ?? 0n), address + stat[name])
  for (const name of ['mode', 'uid', 'gid', 'blksize'] as const)
    memory.writeUInt32LE(Number(stats[name] ?? 0n), address + stat[name])
  for (const name of ['atime', 'mtime', 'ctime'] as const) {
    const nanoseconds = stats[`${name}Ns`] ?? 0n
    memory.writeBigInt64LE(nanoseconds / 1_000_000_000n, address + stat[name])
    memory.writeInt32LE(Number(nanoseconds % 1_000_000_000n), address + stat[name] + 8)
  }
  return 0
}
