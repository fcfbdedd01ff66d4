// Joins the reports of shards and machines into one. The order of the parts makes no difference.
import { assembleFile, pairCases, splitFile, type FinishedRun } from './assemble.js'
import { keepUnused } from './baseline-gate.js'
import {
  bashKinds,
  reportFormat,
  type BaselineVerdict,
  type Report,
  type ReportFile,
  type ReportPlatform,
} from './model.js'
import { requireUnfiltered, type Part } from './part.js'
import { compareText } from './patterns.js'
import { checkShards } from './shards.js'
import { refuse } from '../base/usage-error.js'
import { uniteRemotes } from './remote.js'
import { findOldestUutils } from './uutils.js'

interface FilePart {
  file: ReportFile
  label: string
}

/** `expected` are platforms that must be there: nothing else can tell of one whose every job was lost. */
export function mergeParts(given: readonly Part[], expected: readonly string[] = []): Report {
  for (const part of given) requireUnfiltered(part, 'merged')
  const parts = given.toSorted(orderParts)
  const reports = parts.map(({ report }) => report)
  const platforms = mergePlatforms(parts)
  const lost = expected.filter(name => !platforms.some(platform => platform.name === name))
  if (lost.length > 0)
    throw refuse(
      `No report has the platform ${lost.join(', ')}, which is expected. ` +
        `Look for a job that did not run, or lost its report.`,
    )
  checkShards(parts)

  const required = shareOutRequirements(reports, platforms)
  const verdicts = reports.flatMap(({ baseline }) => baseline ?? [])
  const files = mergeFiles(parts, platforms)
  const warnings = unite(reports.flatMap(report => report.warnings ?? []))
  return {
    format: reportFormat,
    ...(reports.some(({ partial }) => partial) && { partial: true }),
    platforms,
    files,
    ...(required.length > 0 && { required }),
    ...(reports.some(({ flakyFails }) => flakyFails) && { flakyFails: true }),
    ...(verdicts.length > 0 && { baseline: mergeVerdicts(verdicts, files) }),
    ...(warnings.length > 0 && { warnings }),
  }
}

/** Answers with those that every report has. Each of the others goes to the platforms of the reports that have it. */
function shareOutRequirements(reports: readonly Report[], platforms: readonly ReportPlatform[]): string[] {
  const all = unite(reports.flatMap(report => report.required ?? []))
  const common = all.filter(name => reports.every(report => report.required?.includes(name)))
  for (const platform of platforms) {
    const own = reports
      .filter(report => report.platforms.some(({ name }) => name === platform.name))
      .flatMap(report => report.required ?? [])
    const others = unite([...(platform.required ?? []), ...own]).filter(name => !common.includes(name))
    if (others.length > 0) platform.required = others
  }
  return common
}

/** This decides the order of the columns. */
function orderParts({ report: a }: Part, { report: b }: Part): number {
  const names = ({ platforms }: Report): string => platforms.map(({ name }) => name).join('\0')
  return (
    rank(a) - rank(b) ||
    b.platforms.length - a.platforms.length ||
    compareText(names(a), names(b)) ||
    (a.shard?.index ?? 0) - (b.shard?.index ?? 0) ||
    compareContents(a, b)
  )
}

/** The host first, then real machines, then simulations. */
function rank({ platforms }: Report): number {
  if (platforms.some(({ name }) => name === 'host')) return 0
  return platforms.some(({ simulated }) => !simulated) ? 1 : 2
}

/** Any fixed order will do. It stops at the first file that differs, since reports are large. */
function compareContents(a: Report, b: Report): number {
  const compare = (one: unknown, other: unknown): number => compareText(JSON.stringify(one), JSON.stringify(other))
  let order = compare({ ...a, files: undefined }, { ...b, files: undefined })
  for (let index = 0; order === 0 && index < Math.min(a.files.length, b.files.length); index++)
    order = compare(a.files[index], b.files[index])
  return order || a.files.length - b.files.length
}

function mergePlatforms(parts: readonly Part[]): ReportPlatform[] {
  const merged = new Map<string, { platform: ReportPlatform; label: string }>()
  for (const { report, label } of parts) {
    for (const platform of report.platforms) {
      const earlier = merged.get(platform.name) ?? { platform, label }
      const difference = describeDifference(earlier.platform, platform)
      if (difference)
        throw refuse(
          `The platform "${platform.name}" in ${earlier.label} conflicts with the one in ${label}: ${difference}. ` +
            `Give each its own name with --as.`,
        )
      merged.set(platform.name, { label: earlier.label, platform: mergePlatform(earlier.platform, platform) })
    }
  }
  return [...merged.values()].map(({ platform }) => platform)
}

function mergePlatform(earlier: ReportPlatform, later: ReportPlatform): ReportPlatform {
  // The column can claim only the weakest enforcement of any of its parts.
  const base = later.isolation === 'path' && earlier.isolation !== 'path' ? later : earlier
  const quirks = Object.entries({ ...later.quirks, ...earlier.quirks }).sort(([a], [b]) => compareText(a, b))
  const required = unite([...(earlier.required ?? []), ...(later.required ?? [])])
  const bash = rankBash(later) > rankBash(earlier) ? later.bash : earlier.bash
  const uutils = findOldestUutils([earlier, later])
  const remote = uniteRemotes([earlier.remote, later.remote])
  return {
    ...base,
    ...(remote && { remote }),
    ...(bash && { bash }),
    ...(uutils && { uutils }),
    ...(quirks.length > 0 && { quirks: Object.fromEntries(quirks) }),
    ...(required.length > 0 && { required }),
  }
}

/** Likewise, it can claim only the least faithful bash. */
function rankBash({ bash }: ReportPlatform): number {
  return bash ? bashKinds.indexOf(bash.kind) : -1
}

function describeDifference(a: ReportPlatform, b: ReportPlatform): string | undefined {
  if (a.simulated !== b.simulated) return 'one is simulated and the other is real'
  if (a.simulated && a.stack !== b.stack) return 'their layers differ'
  const forced = (platform: ReportPlatform): string =>
    JSON.stringify([unite(platform.with ?? []), unite(platform.without ?? [])])
  return forced(a) === forced(b) ? undefined : 'they force different prerequisites'
}

function mergeFiles(parts: readonly Part[], platforms: readonly ReportPlatform[]): ReportFile[] {
  const byPath = new Map<string, FilePart[]>()
  for (const { report, label } of parts) {
    for (const file of report.files) byPath.set(file.path, [...(byPath.get(file.path) ?? []), { file, label }])
  }
  return [...byPath]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, fileParts]) => mergeFile(path, fileParts, platforms))
}

function mergeFile(path: string, parts: readonly FilePart[], platforms: readonly ReportPlatform[]): ReportFile {
  const runs = new Map<string, FinishedRun & { label: string }>()
  for (const { file, label } of parts) {
    for (const [platform, finished] of splitFile(file)) {
      const earlier = runs.get(platform)
      const conflict = earlier && describeConflict(earlier, finished)
      if (conflict) {
        const [what, before, after] = conflict
        throw refuse(
          `The results for ${path} on ${platform} conflict: ` +
            `${what} is ${before} in ${earlier.label}, and ${after} in ${label}. ` +
            'Leave one out, or if they are from two machines, name each with --as.',
        )
      }
      if (!earlier || (finished.run.flaky && !earlier.run.flaky)) runs.set(platform, { ...finished, label })
    }
  }
  const kind = parts.find(({ file }) => file.kind)?.file.kind
  const inOrder = platforms.flatMap(({ name }) =>
    runs.has(name) ? [[name, runs.get(name) as FinishedRun] as const] : [],
  )
  return { path, ...(kind && { kind }), ...assembleFile(new Map(inOrder)) }
}

/** What differs, and its status in each. */
function describeConflict(a: FinishedRun, b: FinishedRun): [string, string, string] | undefined {
  const pair = pairCases(a, b).find(({ before, after }) => before.status !== after.status)
  if (pair) return [`"${pair.name}"`, pair.before.status, pair.after.status]
  return a.run.status === b.run.status ? undefined : ['the file', a.run.status, b.run.status]
}

/** A line of the baseline that is stale in one part may allow a skip in another. */
function mergeVerdicts(verdicts: readonly BaselineVerdict[], files: readonly ReportFile[]): BaselineVerdict {
  const skips = unite(verdicts.flatMap(({ unexpected }) => unexpected).map(skip => JSON.stringify(skip)))
  return {
    unexpected: skips.map(text => JSON.parse(text) as BaselineVerdict['unexpected'][number]),
    stale: keepUnused(unite(verdicts.flatMap(({ stale }) => stale)), files),
  }
}

function unite(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort()
}
