// A report's failures, with one cause told once however many platforms it fails on. The HTML page bundles this.
import { hostName, isSharedWithHost, listSharers } from './host-failures.js'
import { hideScratchPaths } from './identity.js'
import {
  isBroken,
  isCrash,
  type FiredQuirk,
  type Report,
  type ReportCase,
  type ReportFile,
  type ReportPlatform,
  type RunResult,
  type RunStatus,
} from './model.js'

/** What fails alike in one file on some platforms. What the host shares stands under the host alone. */
export interface FailureGroup {
  file: ReportFile
  /** The first of the platforms, whose run speaks for the others'. */
  platform: ReportPlatform
  run: RunResult
  others: ReportPlatform[]
  rows: ReportCase[]
  /** It includes how the file ended: an error, a timeout, or a failure that no case shows. */
  hasEnding: boolean
  status: RunStatus
}

/** A failed case, or undefined for the ending. */
type Failure = ReportCase | undefined

const missingProgram = /: ([^\s:]+): (?:command |inaccessible or )?not found\b|command not found: (\S+)$/

export function groupFailures({ files, platforms }: Report): FailureGroup[] {
  return files.flatMap(file => groupInFile(file, platforms))
}

/** With those that share the host's failure. */
export function listAffected(group: FailureGroup, { platforms }: Report): ReportPlatform[] {
  const { file, platform, others } = group
  const sharers = listFailures(group).flatMap(row => listSharers(platforms, file, platform.name, row))
  return [...new Set([platform, ...others, ...sharers])]
}

/** The likeliest cause of its first failure, from which later ones mostly follow. */
export function findSuspect({ run, rows }: FailureGroup): FiredQuirk | undefined {
  return findQuirks(run, rows[0]?.name).at(-1)
}

/** Those of a case. Not every kind of suite tells which case made a call, so with none, those outside any. */
export function findQuirks({ quirks = [] }: RunResult, name: string | undefined): FiredQuirk[] {
  const own = quirks.filter(quirk => quirk.case === name)
  return own.length > 0 ? own : quirks.filter(quirk => quirk.case === undefined)
}

function listFailures({ rows, hasEnding }: FailureGroup): Failure[] {
  return hasEnding ? [...rows, undefined] : rows
}

function groupInFile(file: ReportFile, platforms: readonly ReportPlatform[]): FailureGroup[] {
  const broken = platforms.flatMap(platform => {
    const run = file.runs[platform.name]
    return run && isBroken(run.status) ? [{ platform, run }] : []
  })
  if (broken.length === 0) return []
  const groups = new Map<string, FailureGroup>()
  for (const row of [...file.cases, undefined]) {
    const failing = broken.filter(({ platform, run }) => failsByItself(file, platform.name, run, row))
    const causes = failing.map(({ platform, run }) => identifyCause(file, platform.name, run, row))
    for (const [index, { platform, run }] of failing.entries()) {
      const alike = failing.filter((_, other) => causes[other] === causes[index]).map(cell => cell.platform)
      if (alike[0] !== platform) continue
      const key = JSON.stringify(alike.map(({ name }) => name))
      const others = alike.slice(1)
      const group = groups.get(key) ?? { file, platform, run, others, rows: [], hasEnding: false, status: 'fail' }
      if (row) group.rows.push(row)
      groups.set(key, row ? group : { ...group, hasEnding: true, status: run.status })
    }
  }
  return [...groups.values()].sort((a, b) => platforms.indexOf(a.platform) - platforms.indexOf(b.platform))
}

function failsByItself(file: ReportFile, platform: string, run: RunResult, row: Failure): boolean {
  const fails = ({ results }: ReportCase): boolean => results[platform]?.status === 'fail'
  const isFailure = row ? fails(row) : isCrash(run) || !file.cases.some(fails)
  return isFailure && !isSharedWithHost(file, platform, row)
}

/** Each system words its refusal in its own way, so where a difference showed, that counts and not the output. */
function identifyCause(file: ReportFile, platform: string, run: RunResult, row: Failure): string {
  if (platform === hostName) return hostName
  const output = (row ? row.results[platform]?.output : run.output) ?? ''
  const suspect = findQuirks(run, row?.name).at(-1)
  const sign = suspect ? { id: suspect.id } : hideScratchPaths(output).split('\n').map(dropShellsWording)
  if (row) return JSON.stringify([sign, run.polyfills])
  const unreached = file.cases.filter(({ results }) => results[platform]?.status === 'missing').length
  return JSON.stringify([sign, run.polyfills, run.status, run.reason, unreached])
}

/** Every shell has its own words for a program that is missing. */
export function findMissingProgram(line: string): string | undefined {
  const match = missingProgram.exec(line)
  return match?.[1] ?? match?.[2]
}

function dropShellsWording(line: string): string {
  const program = findMissingProgram(line)
  return program === undefined ? line : `${program}: not found`
}
