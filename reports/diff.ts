// Compares two reports case by case. Totals can stay the same while one case stops running and another starts.
import { pairCases, splitFile, type FinishedRun } from './assemble.js'
import { describeStatus } from './flaky.js'
import {
  isBroken,
  isCrash,
  passes,
  wasRun,
  type CaseResult,
  type Report,
  type ReportFile,
  type RunResult,
} from './model.js'
import { requireUnfiltered, type Part } from './part.js'
import { isSkipped } from './questions.js'
import { refuse } from '../base/usage-error.js'

export const changeKinds = ['new-failure', 'new-skip', 'vanished', 'won-back'] as const
export type ChangeKind = (typeof changeKinds)[number]

/** With no case it is of a whole file, and with no file of a whole platform. */
export interface Change {
  kind: ChangeKind
  platform: string
  simulated: boolean
  file?: string
  case?: string
  message: string
}

export interface Comparison {
  findings: Change[]
  /** Results of cases that are new, and do not fail. */
  added: number
  /** One of the reports is partial, so they can't show that nothing got worse. */
  partial?: true
  warnings: string[]
}

type FileChange = Pick<Change, 'kind' | 'case' | 'message'>

export function compareParts(old: Part, current: Part): Comparison {
  for (const part of [old, current]) requireUnfiltered(part, 'compared')
  if (JSON.stringify(old.report.shard) !== JSON.stringify(current.report.shard)) {
    throw refuse(
      `${old.label} and ${current.label} are not the same shard, so they have different files. Merge the shards first.`,
    )
  }
  const pairs = pairPlatforms(old, current)
  const partial = [old, current].filter(({ report }) => report.partial)
  const { findings, added } = compareFiles(old, current, pairs)
  return {
    findings: sortChanges([...listVanishedPlatforms(old.report, pairs), ...findings], current.report),
    added,
    ...(partial.length > 0 && { partial: true }),
    warnings: [
      ...partial.map(({ label }) => `${label} is partial, so what it lacks can't be compared.`),
      ...warnOfPairs(current.report, pairs),
    ],
  }
}

export function isWorse({ findings, partial }: Comparison): boolean {
  return partial === true || findings.some(({ kind }) => kind !== 'won-back')
}

function listVanishedPlatforms({ platforms }: Report, pairs: ReadonlyMap<string, string>): Change[] {
  const kept = new Set(pairs.values())
  const message = 'the platform is no longer in the report'
  return platforms
    .filter(({ name }) => !kept.has(name))
    .map(({ name, simulated }) => ({ kind: 'vanished', platform: name, simulated, message }))
}

function warnOfPairs({ platforms }: Report, pairs: ReadonlyMap<string, string>): string[] {
  return platforms.flatMap(({ name }) => {
    const oldName = pairs.get(name)
    if (oldName === name) return []
    return oldName ? `${name} is compared with ${oldName}.` : `${name} is new, so only its failures are listed.`
  })
}

/** A file at a time, so that neither report is copied whole. */
function compareFiles(
  old: Part,
  current: Part,
  pairs: ReadonlyMap<string, string>,
): Pick<Comparison, 'findings' | 'added'> {
  const [before, after] = [indexFiles(old), indexFiles(current)]
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort()
  const findings: Change[] = []
  let added = 0
  for (const file of paths) {
    const [oldRuns, newRuns] = [before.get(file), after.get(file)].map(found => found && splitFile(found))
    for (const { name: platform, simulated } of current.report.platforms) {
      const oldName = pairs.get(platform)
      const was = oldName === undefined ? undefined : oldRuns?.get(oldName)
      const is = newRuns?.get(platform)
      if (!is && (!was || current.report.partial)) continue
      if (was && is && areAlike(was, is)) continue
      const compared = compareRuns(was, is)
      for (const { kind, ...change } of compared.changes) findings.push({ kind, platform, simulated, file, ...change })
      added += compared.added
    }
  }
  return { findings, added }
}

function sortChanges(changes: Change[], { platforms }: Report): Change[] {
  const columns = new Map(platforms.map(({ name }, column) => [name, column]))
  const columnOf = ({ platform }: Change): number => columns.get(platform) ?? -1
  return changes.sort((a, b) => changeKinds.indexOf(a.kind) - changeKinds.indexOf(b.kind) || columnOf(a) - columnOf(b))
}

function indexFiles({ report }: Part): Map<string, ReportFile> {
  return new Map(report.files.map(file => [file.path, file]))
}

/** From the new name to the old. Two reports of one column each are compared whatever their names. */
function pairPlatforms(old: Part, current: Part): Map<string, string> {
  const listNames = ({ platforms }: Report): string[] => platforms.map(({ name }) => name)
  const [before, after] = [listNames(old.report), listNames(current.report)]
  if (before.length === 1 && after.length === 1) return new Map([[after[0] ?? '', before[0] ?? '']])
  const shared = after.filter(name => before.includes(name))
  if (shared.length === 0)
    throw refuse(
      `${old.label} (${before.join(', ')}) and ${current.label} (${after.join(', ')}) have no platform in common.`,
    )
  return new Map(shared.map(name => [name, name]))
}

/** Most runs are, and then they need no lining up. */
function areAlike(was: FinishedRun, is: FinishedRun): boolean {
  return (
    was.run.status === is.run.status &&
    was.cases.length === is.cases.length &&
    was.cases.every(
      ({ name, status }, index) =>
        status !== 'missing' && status === is.cases[index]?.status && name === is.cases[index].name,
    )
  )
}

/** Lining the two runs up gives the cases of a file that skips whole their status. */
function compareRuns(
  was: FinishedRun | undefined,
  is: FinishedRun | undefined,
): { changes: FileChange[]; added: number } {
  const absent: FinishedRun = { run: { status: 'pass', ms: 0 }, cases: [] }
  const changes: FileChange[] = []
  let added = 0
  for (const { name, before, after } of pairCases(was ?? absent, is ?? absent)) {
    // A case that an old run never reached, as it broke first, is not new.
    const isNew = before.status === 'missing' && !isSkipped(before) && !isCrash(was?.run)
    const kind = classify(before, after, isNew)
    if (kind) {
      const message = describeChange(isNew ? undefined : before, kind === 'vanished' ? undefined : after)
      changes.push({ kind, case: name, message })
    } else if (isNew) {
      added += 1
    }
  }
  const kind = classifyFile(was?.run, is?.run, changes)
  if (kind) changes.unshift({ kind, message: describeChange(was?.run, is?.run) })
  return { changes, added }
}

function describeChange(before: CaseResult | RunResult | undefined, after: CaseResult | RunResult | undefined): string {
  return `${before ? describeStatus(before) : 'new'}, now ${after ? describeStatus(after) : 'not there'}`
}

function classify(before: CaseResult, after: CaseResult, isNew: boolean): ChangeKind | undefined {
  if (after.status === 'fail') return before.status === 'fail' ? undefined : 'new-failure'
  if (isNew) return undefined
  if (isSkipped(after)) return wasRun(before.status) ? 'new-skip' : undefined
  if (after.status === 'missing') return before.status === 'missing' ? undefined : 'vanished'
  if (after.status === 'todo') return passes(before.status) ? 'new-failure' : undefined
  return passes(before.status) ? undefined : 'won-back'
}

/** Only what its cases do not already tell. */
function classifyFile(
  before: RunResult | undefined,
  after: RunResult | undefined,
  changes: readonly FileChange[],
): ChangeKind | undefined {
  if (isCrash(after) && !isCrash(before)) return 'new-failure'
  if (changes.length > 0 || !before) return undefined
  if (!after) return 'vanished'
  if (after.status === 'skip') return before.status === 'skip' ? undefined : 'new-skip'
  if (after.status === 'fail' && !isBroken(before.status)) return 'new-failure'
  return after.status === 'pass' && isBroken(before.status) ? 'won-back' : undefined
}
