// What a run's results suggest about the way that it was set up.
import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { isInside } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { pluralize } from '../../base/text.js'
import { findMissingProgram } from '../../reports/failure-groups.js'
import { countFlaky } from '../../reports/flaky.js'
import { isBroken, isOfGitsFamily, type Report, type ReportFile } from '../../reports/model.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Column } from './columns.js'

const usualFolders = ['', '/bin', '/src', '/build', '/libexec']
const missingFile = /no such file|not found|(?:not|n't) (?:find|open)/i
const pathLike = /[^\s'"`:‘’]+/g

export function warnOfFlakiness(report: Report): string[] {
  const count = countFlaky(report)
  return count > 0 && !report.flakyFails
    ? [`${pluralize(count, 'flaky run')} passed only on a retry. "--flaky fail" makes that a failure.`]
    : []
}

/** These kinds get no scratch folder from their library, so several broken files may be one collision. */
export function warnOfSharing(report: Report, files: readonly TestFile[]): string[] {
  const unguarded = new Set(
    files
      .filter(({ kind, serialKey }) => !isOfGitsFamily(kind) && kind !== 'cram' && !serialKey)
      .map(({ path }) => path),
  )
  const broken = report.files.filter(
    ({ path, runs, cases }) =>
      unguarded.has(path) &&
      cases.length > 0 &&
      Object.values(runs).some(({ status, exit }) => isBroken(status) && exit !== undefined),
  )
  return broken.length > 1
    ? ['These files ran in parallel. If they share a folder, they may have disturbed each other: try --serial.']
    : []
}

/** A project's own runner often puts its programs on PATH. */
export function warnOfOwnPrograms({ files, platforms }: Report, root: string): string[] {
  const lines = platforms.flatMap(({ name }) => files.flatMap(file => listFailingLines(file, name)))
  for (const program of new Set(lines.flatMap(line => findMissingProgram(line) ?? []))) {
    const folder = usualFolders.find(usual => !program.includes('/') && isExecutable(join(root, usual, program)))
    if (folder === undefined) continue
    return [
      `A test did not find "${program}", which the project has. If its own runner puts that on PATH, ` +
        `add this to shport.toml: env = { PATH = "\${SHPORT_ROOT}${folder}:\${PATH}" }`,
    ]
  }
  return []
}

/** A real platform's failure may name a file that is here, and did not go across. */
export function warnOfUnsent({ files }: Report, { plan, platform }: Column, root: string): string[] {
  const { carrier, sent } = platform?.remote ?? {}
  if (!carrier || !sent) return []
  const isUnsent = (path: string): boolean =>
    isInside(path, carrier.top) && !sent.has(relative(carrier.top, path)) && existsSync(path)
  for (const file of files) {
    const complaints = listFailingLines(file, plan.name).filter(line => missingFile.test(line))
    const words = complaints.flatMap(line => line.replaceAll(carrier.tree, '\0').match(pathLike) ?? [])
    const folders = [root, dirname(join(root, file.path))]
    const paths = words.flatMap(word => folders.map(folder => resolve(folder, word.replaceAll('\0', carrier.top))))
    const unsent = paths.flatMap(path => [path, `${path}.bash`]).find(isUnsent)
    if (unsent === undefined) continue
    return [
      `${plan.name}: a test did not find ${relative(root, unsent)}, which was not sent there. ` +
        'Have the platform\'s "setup" make it, or name it in "copy".',
    ]
  }
  return []
}

function listFailingLines({ runs, cases }: ReportFile, platform: string): string[] {
  const run = runs[platform]
  if (!run || !isBroken(run.status)) return []
  return [run, ...cases.map(({ results }) => results[platform])].flatMap(result => result?.output?.split('\n') ?? [])
}
