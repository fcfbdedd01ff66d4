// The host of an awk that has a process to itself: real descriptors, files and commands.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { toBytes, toPath } from '../../../base/bytes.js'
import { errorCode } from '../../../base/error-code.js'
import { readEnvironment } from '../../own-bytes.js'
import { BrokenPipe, describeError, whenReady, writeAll } from '../process/system-calls.js'
import { runShellCommand, startPipedCommand } from './commands.js'
import { fail } from './dialect.js'
import { blockSize, type Host, type ByteSink, type ByteSource } from './host.js'

const block = Buffer.allocUnsafe(blockSize)
const lastStandardDescriptor = 2

/** `earlierInput` was taken from standard input before this process began. */
export function createProcessHost(earlierInput = ''): Host {
  const standardInput = descriptorSource(0)
  const takeEarlierInput = (): string => {
    const text = earlierInput
    earlierInput = ''
    return text
  }
  return {
    stdin: { ...standardInput, read: () => takeEarlierInput() || standardInput.read() },
    stdout: descriptorSink(1, 'standard output'),
    stderr: descriptorSink(2, 'standard error'),
    variable,
    listEnvironment: readEnvironment,
    readProgram(path) {
      return path === '-' ? takeEarlierInput() + readFileSync(0, 'latin1') : readFileSync(toPath(path), 'latin1')
    },
    openInput,
    openOutput,
    runShellCommand,
    readFromCommand(command, environment) {
      const { end, finish } = startPipedCommand(command, 'read', environment)
      return { end: descriptorSource(end), finish }
    },
    writeToCommand(command, environment) {
      const { end, finish } = startPipedCommand(command, 'write', environment)
      return { end: descriptorSink(end, command), finish }
    },
  }
}

function variable(name: string): string | undefined {
  const value = process.env[name]
  return value && toBytes(value)
}

function openInput(path: string): ByteSource | undefined {
  const descriptor = openSync(toPath(path), 'r')
  if (!fstatSync(descriptor).isDirectory()) return descriptorSource(descriptor)
  closeSync(descriptor)
  return undefined
}

function openOutput(path: string, appends: boolean): ByteSink {
  const inherited = /^\/dev\/fd\/(\d+)$/.exec(path)?.[1]
  // The caller's descriptor stays open.
  if (inherited) return { ...descriptorSink(Number(inherited), path), close: () => {} }
  return descriptorSink(openSync(toPath(path), appends ? 'a' : 'w'), path)
}

function descriptorSource(descriptor: number): ByteSource {
  return {
    read() {
      const size = whenReady(() => readSync(descriptor, block))
      return block.toString('latin1', 0, size)
    },
    close: () => release(descriptor),
  }
}

function descriptorSink(descriptor: number, name: string): ByteSink {
  let unreadBytes = 0
  return {
    write(text) {
      try {
        writeAll(descriptor, text)
      } catch (error) {
        if (hasNoReader(error)) {
          if (descriptor <= lastStandardDescriptor) throw new BrokenPipe()
          // What fits in a pipe, a faster awk could have written before the command ended.
          unreadBytes += text.length
          if (unreadBytes <= blockSize) return
        }
        fail(`cannot write to ${name}: ${describeError(error)}`)
      }
    },
    close: () => release(descriptor),
    isUnbuffered: descriptor === 2,
  }
}

function hasNoReader(error: unknown): boolean {
  return errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET'
}

function release(descriptor: number): void {
  if (descriptor > lastStandardDescriptor) closeSync(descriptor)
}
