// The WASI calls that take a path, or read a folder.
import * as fs from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { systemError } from './errors.js'
import { accessFlags, openFile, workingFolder } from './files.js'
import type { PerlSystem } from './system.js'

export const fileTypes = { characterDevice: 2, file: 4 } as const

const rights = { read: 0x4002n, write: 0x40n } as const
const timeFlags = { accessed: 1, accessedNow: 2, modified: 4, modifiedNow: 8 } as const
const entryHeaderSize = 24

export function createPathCalls(system: PerlSystem): object {
  const { perl, descriptors } = system
  const locateFolder = (number: number): Buffer => {
    const path = descriptors.getOnHost(number).opening?.path
    if (!path) throw systemError('ENOTDIR')
    return path
  }
  const locate = (folder: number, address: number, length: number): Buffer => {
    const path = perl.text(address, length)
    return folder === workingFolder || path.startsWith('/')
      ? toPath(path)
      : Buffer.concat([locateFolder(folder), toPath(`/${path}`)])
  }
  const listings = new Map<number, Buffer[]>()

  return {
    path_open(
      folder: number,
      _follows: number,
      path: number,
      length: number,
      creation: number,
      wanted: bigint,
      _inherited: bigint,
      flags: number,
      result: number,
    ) {
      const access = (wanted & rights.read ? accessFlags.read : 0) | (wanted & rights.write ? accessFlags.write : 0)
      perl.setInt(result, openFile(system, locate(folder, path, length), access | (creation << 12) | flags, 0o666))
    },
    path_create_directory: (folder: number, path: number, length: number) =>
      fs.mkdirSync(locate(folder, path, length), system.folderMode & 0o7777),
    path_remove_directory: (folder: number, path: number, length: number) => fs.rmdirSync(locate(folder, path, length)),
    path_unlink_file: (folder: number, path: number, length: number) => fs.unlinkSync(locate(folder, path, length)),
    path_rename(folder: number, path: number, length: number, newFolder: number, newPath: number, newLength: number) {
      fs.renameSync(locate(folder, path, length), locate(newFolder, newPath, newLength))
    },
    path_link(
      folder: number,
      _follows: number,
      path: number,
      length: number,
      newFolder: number,
      newPath: number,
      newLength: number,
    ) {
      fs.linkSync(locate(folder, path, length), locate(newFolder, newPath, newLength))
    },
    path_symlink(target: number, targetLength: number, folder: number, path: number, length: number) {
      fs.symlinkSync(toPath(perl.text(target, targetLength)), locate(folder, path, length))
    },
    path_readlink(folder: number, path: number, length: number, buffer: number, room: number, result: number) {
      perl.setInt(result, fs.readlinkSync(locate(folder, path, length), 'buffer').copy(perl.memory, buffer, 0, room))
    },
    path_filestat_set_times(
      folder: number,
      _follows: number,
      path: number,
      length: number,
      accessed: bigint,
      modified: bigint,
      flags: number,
    ) {
      const file = locate(folder, path, length)
      fs.utimesSync(file, ...chooseTimes(fs.statSync(file), accessed, modified, flags))
    },
    fd_filestat_set_times(number: number, accessed: bigint, modified: bigint, flags: number) {
      const { host } = descriptors.getOnHost(number)
      fs.futimesSync(host, ...chooseTimes(fs.fstatSync(host), accessed, modified, flags))
    },
    /** The last entry may be cut short, which tells the C library to ask again. */
    fd_readdir(number: number, buffer: number, room: number, cookie: bigint, result: number) {
      if (cookie === 0n)
        listings.set(number, [toPath('.'), toPath('..'), ...fs.readdirSync(locateFolder(number), 'buffer')])
      const names = listings.get(number) ?? []
      let used = 0
      for (let index = Number(cookie); used < room; index++) {
        const name = names[index]
        if (!name) break
        used += encodeEntry(name, index + 1).copy(perl.memory, buffer + used, 0, room - used)
      }
      perl.setInt(result, used)
    },
  }
}

/** Perl reads only the name. A known type and an inode keep the C library from a stat for each. */
function encodeEntry(name: Buffer, next: number): Buffer {
  const header = Buffer.alloc(entryHeaderSize)
  header.writeUInt32LE(next, 0)
  header.writeUInt32LE(next, 8)
  header.writeUInt32LE(name.length, 16)
  header.writeUInt8(fileTypes.file, 20)
  return Buffer.concat([header, name])
}

function chooseTimes(stats: fs.Stats, accessed: bigint, modified: bigint, flags: number): [number, number] {
  const choose = (given: bigint, isGiven: number, isNow: number, keptMs: number): number => {
    if (isGiven) return Number(given / 1000n) / 1e6
    return (isNow ? Date.now() : keptMs) / 1000
  }
  return [
    choose(accessed, flags & timeFlags.accessed, flags & timeFlags.accessedNow, stats.atimeMs),
    choose(modified, flags & timeFlags.modified, flags & timeFlags.modifiedNow, stats.mtimeMs),
  ]
}
