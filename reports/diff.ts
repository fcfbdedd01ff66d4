// Compares two reports case by case. Totals can stay the same while one case stops running and another starts.
import { assembleFile, splitFile, type FinishedRun } from './assemble.js'
import { describeStatus } from './flaky.js'
import { isBroken, passes, wasRun, type CaseResult, type Report, type ReportFile, type RunResult } from './model.js'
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
  const [before, after] = [indexFiles(old), indexFiles(current)]
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort()
  const pairs = pairPlatforms(old, current)
  const warnings = [old, current]
    .filter(({ report }) => report.partial)
    .map(({ label }) => `${label} is partial, so what it lacks can't be compared.`)
  const comparison: Comparison = { findings: [], added: 0, ...(warnings.length > 0 && { partial: true }), warnings }

  for (const { name, simulated } of old.report.platforms) {
    if (![...pairs.values()].includes(name))
      comparison.findings.push({
        kind: 'vanished',
        platform: name,
        simulated,
        message: 'the platform is no longer in the report',
      })
  }
  for (const { name: platform } of current.report.platforms) {
    const oldName = pairs.get(platform)
    if (oldName !== platform)
      comparison.warnings.push(
        oldName ? `${platform} is compared with ${oldName}.` : `${platform} is new, so only its failures are listed.`,
      )
  }
  // A file at a time, so that neither report is copied whole.
  for (const file of paths) {
    const [oldRuns, newRuns] = [before.get(file), after.get(file)].map(found => found && splitFile(found))
    for (const { name: platform, simulated } of current.report.platforms) {
      const oldName = pairs.get(platform)
      const [was, is] = [oldName === undefined ? undefined : oldRuns?.get(oldName), newRuns?.get(platform)]
      if (!is && (!was || current.report.partial)) continue
      if (was && is && areAlike(was, is)) continue
      const { changes, added } = compareRuns(was, is)
      for (const { kind, ...change } of changes)
        comparison.findings.push({ kind, platform, simulated, file, ...change })
      comparison.added += added
    }
  }
  const columns = new Map(current.report.platforms.map(({ name }, column) => [name, column]))
  const columnOf = ({ platform }: Change): number => columns.get(platform) ?? -1
  comparison.findings.sort(
    (a, b) => changeKinds.indexOf(a.kind) - changeKinds.indexOf(b.kind) || columnOf(a) - columnOf(b),
  )
  return comparison
}

export function isWorse({ findings, partial }: Comparison): boolean {
  return partial === true || findings.some(({ kind }) => kind !== 'won-back')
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

/** Lining the two runs up as if they were platforms gives the cases of a file that skips whole their status. */
function compareRuns(
  was: FinishedRun | undefined,
  is: FinishedRun | undefined,
): { changes: FileChange[]; added: number } {
  const absent: FinishedRun = { run: { status: 'pass', ms: 0 }, cases: [] }
  const { cases } = assembleFile(
    new Map([
      ['was', was ?? absent],
      ['is', is ?? absent],
    ]),
  )
  const changes: FileChange[] = []
  let added = 0
  for (const { name, results } of cases) {
    const { was: before, is: after } = results as Record<'was' | 'is', CaseResult>
    // A case that an old run never reached, as it broke first, is not new.
    const isNew = before.status === 'missing' && !isSkipped(before) && !isCrash(was?.run)
    const kind = classify(before, after, isNew)
    if (kind)
      changes.push({
        kind,
        case: name,
        message: `${isNew ? 'new' : describeStatus(before)}, now ${kind === 'vanished' ? 'not there' : describeStatus(after)}`,
      })
    else if (isNew) added += 1
  }
  const kind = classifyFile(was?.run, is?.run, changes)
  if (kind)
    changes.unshift({
      kind,
      message: `${was ? describeStatus(was.run) : 'new'}, now ${is ? describeStatus(is.run) : 'not there'}`,
    })
  return { changes, added }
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

function isCrash(run: RunResult | undefined): boolean {
  return run?.status === 'error' || run?.status === 'timeout'
}
