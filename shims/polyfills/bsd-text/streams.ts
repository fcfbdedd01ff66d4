// Files and output, one byte in each character, with errors worded as BSD's err and warn do.
import { closeSync, openSync } from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { errorCode } from '../../../base/error-code.js'
import { BrokenPipe, describeError, readBlock as readDescriptor, writeAll } from '../process/system-calls.js'
import { job } from './job.js'

/** Ends the tool, or its work on one file. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = 1,
  ) {
    super(message)
  }
}

export interface Input {
  name: string
  descriptor: number
}

/** Where the bytes come from and go to. Paths and data hold one byte in each character. */
export interface Devices {
  open: (path: string) => number
  close: (descriptor: number) => void
  read: (descriptor: number, size: number) => string
  write: (descriptor: number, bytes: string) => void
}

const blockSize = 64 * 1024
/** Node has its own words for these. */
const reasonByCode: Readonly<Record<string, string>> = {
  EISDIR: 'Is a directory',
  EEXIST: 'File exists',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
}

let devices = createRealDevices('')
let pendingOutput = ''
let outputDescriptor = 1

/** Starts a task afresh. */
export function useDevices(chosen: Devices): void {
  devices = chosen
  pendingOutput = ''
}

/** `earlierInput` was taken from standard input before this process started. */
export function createRealDevices(earlierInput: string): Devices {
  let unread = earlierInput
  return {
    open: path => openSync(toPath(path), 'r'),
    close: closeSync,
    read(descriptor, size) {
      if (descriptor !== 0 || unread === '') return readDescriptor(descriptor, size)
      const bytes = unread.slice(0, size)
      unread = unread.slice(size)
      return bytes
    },
    write: writeAll,
  }
}

export function write(text: string): void {
  pendingOutput += text
  if (pendingOutput.length >= blockSize) flush()
}

export function flush(): void {
  const text = pendingOutput
  pendingOutput = ''
  explainFailure('stdout', () => devices.write(outputDescriptor, text))
}

export function warn(message: string): void {
  ignoreRefusal(flush)
  ignoreRefusal(() => devices.write(2, `${job.tool}: ${message}\n`))
}

function ignoreRefusal(action: () => void): void {
  try {
    action()
  } catch (error) {
    if (!(error instanceof Failure || error instanceof BrokenPipe || errorCode(error))) throw error
  }
}

export function explainFailure<Result>(subject: string, action: () => Result, status?: number): Result {
  try {
    return action()
  } catch (error) {
    const code = errorCode(error)
    if (code === undefined) throw error
    if (code === 'EPIPE') throw new BrokenPipe()
    const reason = reasonByCode[code] ?? describeError(error).replace(/^./, first => first.toUpperCase())
    throw new Failure(`${subject}: ${reason}`, status)
  }
}

/** "-" is standard input. A model whose tool takes that for a file's name writes "./-". */
export function openInput(path = '-', status?: number): Input {
  if (path === '-') return { name: 'stdin', descriptor: 0 }
  const name = path === './-' ? '-' : path
  return { name, descriptor: explainFailure(name, () => devices.open(path), status) }
}

/** Warns of each file that fails, goes on to the next, and gives the exit status. No file means standard input. */
export function forEachInput(paths: readonly string[], work: (input: Input) => void): number {
  let status = 0
  for (const path of paths.length > 0 ? paths : ['-']) {
    try {
      const input = openInput(path)
      work(input)
      if (input.descriptor !== 0) devices.close(input.descriptor)
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      warn(error.message)
      status = error.status
    }
  }
  return status
}

/** Empty at the end of the input. What was written so far goes out first, since the read may wait. */
export function readBlock({ name, descriptor }: Input, size = blockSize): string {
  flush()
  return explainFailure(name, () => devices.read(descriptor, Math.min(size, blockSize)))
}

export function* readBlocks(input: Input): Generator<string, undefined> {
  for (let block = readBlock(input); block !== ''; block = readBlock(input)) yield block
}

/** Each has its newline, if it had one. */
export function* readLines(input: Input): Generator<string, undefined> {
  let unfinished = ''
  for (const block of readBlocks(input)) {
    const parts = block.split('\n')
    const last = parts.pop() ?? ''
    for (const part of parts) {
      yield `${unfinished}${part}\n`
      unfinished = ''
    }
    unfinished += last
  }
  if (unfinished !== '') yield unfinished
}

export function dropNewline(line: string): string {
  return line.endsWith('\n') ? line.slice(0, -1) : line
}

/** Sends all later output to a file, or with no descriptor back to standard output. */
export function redirectOutput(descriptor = 1): void {
  flush()
  if (outputDescriptor !== 1) closeSync(outputDescriptor)
  outputDescriptor = descriptor
}

export function createFile(path: string, status?: number): number {
  return explainFailure(path, () => openSync(toPath(path), 'w'), status)
}
