// date's files and output, as bytes.
import { readFileSync, statSync, writeSync } from 'node:fs'
import { errorCode } from '../../error-code.js'
import { BrokenPipe, describeError, whenReady } from '../system-calls.js'
import { TimeError } from '../time/errors.js'
import { toInstant, type Instant } from './instant.js'

export function printLine(line: string): void {
  explainFailure('write error', () => writeLine(1, line))
}

export function warn(line: string): void {
  try {
    writeLine(2, line)
  } catch {
    // There is nowhere left to say it.
  }
}

export function readLines(path: string): string[] {
  const text = explainFailure(path, () => readFileSync(path === '-' ? 0 : Buffer.from(path, 'latin1'), 'latin1'))
  return text === '' ? [] : text.replace(/\n$/, '').split('\n')
}

export function readModificationTime(path: string): Instant {
  return toInstant(explainFailure(path, () => statSync(Buffer.from(path, 'latin1'), { bigint: true }).mtimeNs))
}

function writeLine(descriptor: number, line: string): void {
  const bytes = Buffer.from(`${line}\n`, 'latin1')
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done))
}

function explainFailure<Result>(subject: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (errorCode(error) === 'EPIPE') throw new BrokenPipe()
    throw new TimeError(`${subject}: ${describeError(error).replace(/^./, first => first.toUpperCase())}`)
  }
}
