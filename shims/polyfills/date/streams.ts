// date's files and output, as bytes.
import { readFileSync, statSync } from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { errorCode } from '../../../base/error-code.js'
import { BrokenPipe, describeError, writeAll } from '../process/system-calls.js'
import { TimeError } from '../time/errors.js'
import { toInstant, type Instant } from './instant.js'

export function printLine(line: string): void {
  explainFailure('write error', () => writeAll(1, `${line}\n`))
}

export function warn(line: string): void {
  try {
    writeAll(2, `${line}\n`)
  } catch {
    // There is nowhere left to say it.
  }
}

export function readLines(path: string): string[] {
  const text = explainFailure(path, () => readFileSync(path === '-' ? 0 : toPath(path), 'latin1'))
  return text === '' ? [] : text.replace(/\n$/, '').split('\n')
}

export function readModificationTime(path: string): Instant {
  return toInstant(explainFailure(path, () => statSync(toPath(path), { bigint: true }).mtimeNs))
}

function explainFailure<Result>(subject: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (errorCode(error) === 'EPIPE') throw new BrokenPipe()
    throw new TimeError(`${subject}: ${describeError(error).replace(/^./, first => first.toUpperCase())}`)
  }
}
