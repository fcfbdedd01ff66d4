// The folder that a run writes to: its report, its logs, and the times that order the next run.
import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { readStart } from '../../base/file-system.js'
import { UsageError } from '../../base/usage-error.js'
import { writeWhole } from '../../base/write-whole.js'
import { formatJson } from '../../reports/formats/json.js'
import type { Report } from '../../reports/model.js'
import type { Project } from '../config/load.js'

export const reportName = 'report.json'
export const defaultOut = '.shport'
const timesName = 'times.json'
const largestTimes = 16 * 1024 * 1024
/** All that a run writes there. */
export const outputNames: readonly string[] = [reportName, timesName, 'logs']

export function locateOutputFolder({ out }: { out?: string }, { from, root, settings }: Project): string {
  return out === undefined ? resolve(root, settings.out ?? defaultOut) : resolve(from, out)
}

export function prepareOutputFolder(out: string, { hideFromGit }: { hideFromGit: boolean }): void {
  try {
    const isNew = mkdirSync(out, { recursive: true }) !== undefined
    accessSync(out, constants.W_OK)
    if (isNew && hideFromGit) writeFileSync(join(out, '.gitignore'), '*\n')
  } catch (error) {
    throw new UsageError(`Can't write to the folder ${out} (${errorCode(error)}). Choose another with --out.`)
  }
}

/** Milliseconds by path. They only order the work, so a damaged file counts as none. */
export function readTimes(out: string): Map<string, number> {
  try {
    const entries = Object.entries(JSON.parse(readStart(join(out, timesName), largestTimes).toString()) as object)
    return new Map(entries.filter((entry): entry is [string, number] => Number.isFinite(entry[1])))
  } catch {
    return new Map()
  }
}

/** The times of files that were not run this time are kept. */
export function saveResults(out: string, report: Report): void {
  // A test may have cleaned the folder away.
  prepareOutputFolder(out, { hideFromGit: false })
  writeWhole(join(out, reportName), formatJson(report))
  const times = readTimes(out)
  for (const { path, runs } of report.files) {
    const measured = Object.values(runs).map(({ ms }) => ms)
    if (measured.length > 0) times.set(path, Math.max(...measured))
  }
  try {
    writeWhole(join(out, timesName), `${JSON.stringify(Object.fromEntries(times))}\n`)
  } catch {
    // The report is safe, and the times only order the next run.
  }
}
