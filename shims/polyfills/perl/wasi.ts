// The WASI calls that the module makes, on the host's real files and streams.
// Node's own WASI can't share descriptors with a command, and warns.
import * as fs from 'node:fs'
import type * as Tty from 'node:tty'
import { errorCode } from '../../../base/error-code.js'
import { dieOfSignal, load, pause } from '../process/system-calls.js'
import { toWasiErrno } from './errno.js'
import { systemError, Unsupported } from './errors.js'
import { workingFolder } from './files.js'
import { HostStream } from './streams.js'
import { Exit, type PerlSystem } from './system.js'
import { createPathCalls, fileTypes } from './wasi-paths.js'

type WasiCall = (...args: never[]) => unknown

const realTime = 0
const whences = { start: 0, current: 1 } as const
const seekRights = 0x24n
const allRights = 0x3fffffffn
const nonBlocking = 4
const subscription = { kind: 8, timeout: 24 } as const
const eventSize = 32
const timer = 0

/** Each call answers with an errno. */
export function createWasi(system: PerlSystem, environment: readonly string[]): object {
  const calls = { ...createProcessCalls(system, environment), ...createStreamCalls(system), ...createPathCalls(system) }
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, answerWithErrno(call as WasiCall)]))
}

function answerWithErrno(call: WasiCall): WasiCall {
  return (...args) => {
    try {
      call(...args)
      return 0
    } catch (error) {
      return toWasiErrno(error)
    }
  }
}

function createProcessCalls({ perl }: PerlSystem, environment: readonly string[]): object {
  return {
    environ_sizes_get(count: number, size: number) {
      const bytes = environment.reduce((sum, entry) => sum + entry.length + 1, 0)
      perl.setInt(count, environment.length)
      perl.setInt(size, bytes)
    },
    environ_get(pointers: number, address: number) {
      environment.forEach((entry, index) => {
        perl.setInt(pointers + 4 * index, address)
        address += perl.memory.write(`${entry}\0`, address, 'latin1')
      })
    },
    clock_time_get(clock: number, _precision: bigint, result: number) {
      perl.memory.writeBigUInt64LE(clock === realTime ? readRealTime() : process.hrtime.bigint(), result)
    },
    random_get(address: number, length: number) {
      for (let index = 0; index < length; index++) perl.memory[address + index] = Math.random() * 256
    },
    proc_exit(status: number) {
      throw new Exit(status)
    },
    /** Only for sleeping: select has a hook. */
    poll_oneoff(first: number, event: number, count: number, eventCount: number) {
      if (count !== 1 || perl.memory.readUInt8(first + subscription.kind) !== timer) throw new Unsupported('poll')
      pause(Number(perl.memory.readBigUInt64LE(first + subscription.timeout)) / 1e6)
      perl.memory.fill(0, event, event + eventSize)
      perl.setInt(eventCount, 1)
    },
  }
}

function createStreamCalls({ perl, descriptors, signals }: PerlSystem): object {
  const listBuffers = (vectors: number, count: number): Buffer[] =>
    Array.from({ length: count }, (_, index) => {
      const start = perl.int(vectors + 8 * index)
      return perl.memory.subarray(start, start + perl.int(vectors + 8 * index + 4))
    })
  const seek = (number: number, offset: bigint, whence: number, result: number): void => {
    const stream = descriptors.get(number)
    if (stream.position === undefined) throw systemError('ESPIPE')
    let position = Number(offset)
    if (whence !== whences.start) position += whence === whences.current ? stream.position : stream.size
    if (position < 0) throw systemError('EINVAL')
    stream.position = position
    perl.memory.writeBigUInt64LE(BigInt(position), result)
  }
  const refuse = (code: string) => (): never => {
    throw systemError(code)
  }

  return {
    fd_read(number: number, vectors: number, count: number, result: number) {
      const buffer = listBuffers(vectors, count).find(({ length }) => length > 0)
      perl.setInt(result, buffer ? descriptors.get(number).read(buffer) : 0)
    },
    fd_write(number: number, vectors: number, count: number, result: number) {
      const stream = descriptors.get(number)
      const bytes = Buffer.concat(listBuffers(vectors, count))
      try {
        for (let done = 0; done < bytes.length;) done += stream.write(bytes.subarray(done))
      } catch (error) {
        if (errorCode(error) !== 'EPIPE' || signals.get('PIPE') === 'ignored') throw error
        if (signals.has('PIPE')) throw new Unsupported('Running a handler for SIGPIPE')
        dieOfSignal('SIGPIPE')
      }
      perl.setInt(result, bytes.length)
    },
    fd_seek: seek,
    fd_tell: (number: number, result: number) => seek(number, 0n, whences.current, result),
    fd_close: (number: number) => descriptors.close(number),
    fd_renumber(from: number, to: number) {
      descriptors.add(descriptors.get(from), to)
      descriptors.close(from)
    },
    fd_sync: (number: number) => fs.fsyncSync(descriptors.getOnHost(number).host),
    fd_filestat_set_size: (number: number, size: bigint) =>
      fs.ftruncateSync(descriptors.getOnHost(number).host, Number(size)),
    /** The C library takes a character device that can't seek for a terminal. */
    fd_fdstat_get(number: number, result: number) {
      const stream = number === workingFolder ? undefined : descriptors.get(number)
      const isTerminal =
        stream instanceof HostStream &&
        fs.fstatSync(stream.host).isCharacterDevice() &&
        load<typeof Tty>('node:tty').isatty(stream.host)
      perl.memory
        .fill(0, result, result + 8)
        .writeUInt8(isTerminal ? fileTypes.characterDevice : fileTypes.file, result)
      for (const offset of [8, 16])
        perl.memory.writeBigUInt64LE(isTerminal ? allRights & ~seekRights : allRights, result + offset)
    },
    fd_fdstat_set_flags(_number: number, flags: number) {
      if (flags & nonBlocking) throw new Unsupported('O_NONBLOCK')
    },
    // No folder is opened in advance, and the hooks answer every stat.
    fd_prestat_get: refuse('EBADF'),
    fd_prestat_dir_name: refuse('EBADF'),
    fd_filestat_get: refuse('ENOSYS'),
    path_filestat_get: refuse('ENOSYS'),
  }
}

/** In nanoseconds, and exact to the microsecond. */
function readRealTime(): bigint {
  return BigInt(Math.round((performance.timeOrigin + performance.now()) * 1000)) * 1000n
}
