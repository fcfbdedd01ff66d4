// Opening files and moving among folders. WASI knows no modes, umask or working folder, so these calls go around it.
import * as fs from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { hasProc } from '../../../base/proc.js'
import { systemError, Unsupported } from './errors.js'
import { isInLibrary, type Library } from './library.js'
import type { Hooks } from './machine.js'
import { HostStream, LibraryStream } from './streams.js'
import type { PerlSystem } from './system.js'
import { enterFolder } from './working-folder.js'

/** Stands for the working folder, where WASI wants a folder's descriptor. */
export const workingFolder = 1_000_000

/** As wasi-libc's fcntl.h has them. */
export const openFlags = {
  O_APPEND: 1,
  O_DSYNC: 2,
  O_NONBLOCK: 4,
  O_SYNC: 16,
  O_CREAT: 0x1000,
  O_DIRECTORY: 0x2000,
  O_EXCL: 0x4000,
  O_TRUNC: 0x8000,
  O_NOFOLLOW: 0x1000000,
} as const
export const accessFlags = { read: 0x4000000, write: 0x10000000 } as const

export function hookFiles(system: PerlSystem, library: Library): Hooks {
  const { perl, values, descriptors } = system
  let lastOpened = -1
  return {
    open(address, flags, more) {
      const path = perl.text(address)
      if (isInLibrary(path)) return descriptors.add(new LibraryStream(library.read(path)))
      const mode = flags & openFlags.O_CREAT ? perl.int(more) : 0
      lastOpened = openFile(system, toPath(path), flags, mode)
      return lastOpened
    },
    // The work file of -i takes the mode of the file that it will replace, which was opened just before.
    my_mkstemp(template, flags) {
      const edited = perl.text(template).includes('PerlIO_') ? undefined : descriptors.getOnHost(lastOpened)
      const made = perl.call('my_mkstemp', template, flags)
      if (edited && made >= 0) fs.fchmodSync(descriptors.getOnHost(made).host, fs.fstatSync(edited.host).mode & 0o7777)
      return made
    },
    find_relpath(path, _prefix, relative) {
      perl.setInt(relative, path)
      return workingFolder
    },
    chdir(path) {
      enterFolder(perl.text(path))
      return 0
    },
    getcwd: (buffer, size) =>
      perl.attempt(() => {
        const folder = fs.realpathSync.native('.', 'latin1')
        if (!buffer) return perl.allocateText(folder)
        if (folder.length >= size) throw systemError('ERANGE')
        perl.memory.write(`${folder}\0`, buffer, 'latin1')
        return buffer
      }, 0),
    pp_mkdir() {
      system.folderMode = values.argumentCount > 1 && values.peek() ? values.number(values.peek()) : 0o777
      return undefined
    },
    pp_umask() {
      const [wanted] = values.pop(values.argumentCount)
      const previous = process.umask(0)
      process.umask(wanted && values.isDefined(wanted) ? values.number(wanted) & 0o777 : previous)
      return values.finish(previous)
    },
  }
}

export function openFile({ descriptors }: PerlSystem, path: Buffer, flags: number, mode: number): number {
  const named = findNamedDescriptor(path.toString('latin1'))
  if (named !== undefined) {
    // Linux opens a file afresh by such a name, where other systems copy the descriptor.
    const stream = descriptors.getOnHost(named)
    if (!hasProc || stream.position === undefined) return descriptors.add(stream)
    path = toPath(`/proc/self/fd/${stream.host}`)
  }
  const host = fs.openSync(path, toHostFlags(flags), mode)
  const folder = flags & openFlags.O_DIRECTORY ? fs.realpathSync.native(path, 'buffer') : undefined
  return descriptors.add(new HostStream(host, { appends: (flags & openFlags.O_APPEND) !== 0, path: folder }))
}

/** The host's numbers are not Perl's. */
export function findNamedDescriptor(path: string): number | undefined {
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(path)
  const digits = /^\/(?:dev|proc\/self)\/fd\/(\d)$/.exec(path)?.[1]
  if (standard >= 0) return standard
  return digits === undefined ? undefined : Number(digits)
}

function toHostFlags(flags: number): number {
  const [reads, writes] = [flags & accessFlags.read, flags & accessFlags.write]
  const hasNoAccess = !reads && !writes && flags !== 0
  if (hasNoAccess) throw new Unsupported('A number for sysopen that is not made of the constants of Fcntl')
  let hostFlags = fs.constants.O_RDONLY
  if (writes) hostFlags = reads ? fs.constants.O_RDWR : fs.constants.O_WRONLY
  for (const [name, bit] of Object.entries(openFlags)) {
    if (flags & bit) hostFlags |= fs.constants[name as keyof typeof openFlags]
  }
  return hostFlags
}
