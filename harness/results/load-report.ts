// Reads the report that a command was given.
import { createReadStream, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { decode } from '../../base/decode.js'
import { errorCode } from '../../base/error-code.js'
import { isFolder } from '../../base/file-system.js'
import { UsageError } from '../../base/usage-error.js'
import type { Report } from '../../reports/model.js'
import { parseReport } from '../../reports/parse.js'
import type { Part } from '../../reports/part.js'
import { reportName } from './output-folder.js'

export interface LoadedReport extends Part {
  /** Where its logs are. */
  folder: string
  /** That its code page was guessed. The report's own warnings have this too. */
  guess?: string
}

// A string holds little more. Git's whole suite on eight platforms takes about 15 MB.
const largestReport = 500 * 1024 * 1024

/** `given` is a file, the folder that a run wrote, or "-" for standard input. */
export async function loadReport(given: string): Promise<LoadedReport> {
  const path = isFolder(given) ? join(given, reportName) : given
  const label = path === '-' ? 'Standard input' : path
  let bytes: Buffer | undefined
  try {
    bytes = await readWithinLimit(path)
  } catch (error) {
    throw new UsageError(
      errorCode(error) === 'ENOENT'
        ? `There is no report "${path}". "shport run" writes one.`
        : `Can't read ${path} (${errorCode(error)}).`,
    )
  }
  if (!bytes) throw new UsageError(`${label} is over ${largestReport / 1024 / 1024} MiB, the limit for a report.`)
  const { text, guessed } = decode(bytes)
  const report = parseReport(text, label)
  return { report, label, folder: dirname(path), ...(guessed && { guess: warnOfGuess(report, label) }) }
}

/** Adds the warning to the report, and answers with it. */
export function warnOfGuess(report: Report, label: string): string {
  const warning = `${label} is not UTF-8, so it was read as Windows-1252. If names look wrong, convert it to UTF-8.`
  report.warnings = [...(report.warnings ?? []), warning]
  return warning
}

export async function readReport(path: string): Promise<Report> {
  return (await loadReport(path)).report
}

/** Undefined past the limit. A pipe or a device tells no size, so it is counted as it comes. */
async function readWithinLimit(path: string): Promise<Buffer | undefined> {
  const stats = path === '-' ? undefined : statSync(path)
  if (stats?.isFile()) return stats.size <= largestReport ? readFileSync(path) : undefined
  const stream: AsyncIterable<Buffer> = stats ? createReadStream(path, { highWaterMark: 1024 * 1024 }) : process.stdin
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    if (size > largestReport) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
