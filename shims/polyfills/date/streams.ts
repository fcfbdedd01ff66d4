// date's files and output, as bytes.
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'
import { TimeError } from '../time/errors.js'
import { toInstant, type Instant } from './instant.js'

/** Nobody reads the output any more. */
export class BrokenPipe extends Error {}

export function printLine(line: string): void {
  explainFailure('write error', () => writeFileSync(1, `${line}\n`, 'latin1'))
}

export function warn(line: string): void {
  try {
    writeFileSync(2, `${line}\n`, 'latin1')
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

function explainFailure<Result>(subject: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    const [code, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? []
    if (code === 'EPIPE') throw new BrokenPipe()
    throw reason ? new TimeError(`${subject}: ${reason.charAt(0).toUpperCase()}${reason.slice(1)}`) : error
  }
}
