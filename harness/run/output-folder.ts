// The folder that a run writes to: its report, its logs, and the times that order the next run.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Report } from '../../reports/model.js'
import { errorCode } from '../file-system.js'
import { UsageError } from '../../reports/usage-error.js'

export const reportName = 'report.json'
const timesName = 'times.json'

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
    const entries = Object.entries(JSON.parse(readFileSync(join(out, timesName), 'utf8')) as object)
    return new Map(entries.filter((entry): entry is [string, number] => Number.isFinite(entry[1])))
  } catch {
    return new Map()
  }
}

/** The times of files that were not run this time are kept. */
export function saveResults(out: string, report: Report): void {
  writeWhole(join(out, reportName), report)
  const times = readTimes(out)
  for (const { path, runs } of report.files) {
    const measured = Object.values(runs).map(({ ms }) => ms)
    if (measured.length > 0) times.set(path, Math.max(...measured))
  }
  writeWhole(join(out, timesName), Object.fromEntries(times))
}

/** The old file stays whole until the new one is. */
function writeWhole(path: string, value: unknown): void {
  const draft = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(draft, `${JSON.stringify(value)}\n`)
    renameSync(draft, path)
  } catch (error) {
    rmSync(draft, { force: true })
    throw new UsageError(`Can't write ${path} (${errorCode(error)}). Make room, or choose another folder with --out.`)
  }
}
