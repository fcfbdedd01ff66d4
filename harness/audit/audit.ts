// Checks a suite's guards against the calls of one tool. docs/diagnosing.md gives the method.
import { join, relative } from 'node:path'
import type { Finding } from '../../reports/findings.js'
import { UsageError } from '../../base/usage-error.js'
import { findProgram } from '../../base/find-program.js'
import type { TestFile } from '../adapters/test-file.js'
import { loadProject } from '../config/load.js'
import type { PlatformOptions } from '../platform/prepare.js'
import { readPrereqList } from '../platform/forced-prereqs.js'
import { chooseWorkers, runInLanes } from '../run/lanes.js'
import { defaultOut, readTimes } from '../results/output-folder.js'
import { selectFiles } from '../select/select.js'
import { Workspace } from '../host/workspace.js'
import { auditFile, type FileAudit, type Unjudged } from './audit-file.js'
import { Laboratory } from './trials.js'
import { nameToolPrereqs } from './tool-prereqs.js'

export interface AuditOptions extends PlatformOptions {
  /** A program's name. */
  tool: string
  /** Files, folders and globs. */
  paths?: readonly string[]
  /** Prerequisites that stand for the tool, besides those that are found. */
  prereqs?: readonly string[]
  jobs?: number
  /** Seconds for each run of a file, or 0 for no limit. */
  timeout?: number
  signal?: AbortSignal
  onProgress?: (progress: { file: string; done: number; total: number }) => void
}

export interface Audit {
  findings: Finding[]
  unjudged: Unjudged[]
  /** What may make the findings mean less than they seem to. */
  warnings: string[]
  /** The prerequisites that were seen to go with the tool. */
  prereqs: string[]
  files: number
  /** A count of cases. */
  judged: number
}

/**
 * It writes no report.
 * It rejects with a UsageError for a wrong call, and with the signal's reason when that is aborted.
 */
export async function audit(options: AuditOptions): Promise<Audit> {
  const { tool } = options
  if (!/^[^/\s,]+$/.test(tool))
    throw new UsageError(`"${tool}" is not a tool's name. Give one at a time, with no folder, such as perl.`)
  if (tool === 'sh')
    throw new UsageError(
      'Every test needs sh, so there is no guard to check. Name a tool that a machine may lack, such as perl.',
    )
  if (!findProgram(tool))
    throw new UsageError(`${tool} is not installed, so its calls can't be traced. Install it, or put it on PATH.`)
  const project = await loadProject(options)
  const workers = chooseWorkers(options.jobs, project)
  const given = readPrereqList(options.prereqs, { negatable: false })
  const { files } = await selectFiles(options, project)
  const times = readTimes(join(project.root, project.settings.out ?? defaultOut))
  const show = (path: string): string => relative(project.from, path)

  const audits = new Map<TestFile, FileAudit>()
  let warnings: readonly string[] = []
  await Workspace.use(workspace =>
    runInLanes(
      async signal => {
        const laboratory = await Laboratory.open(tool, options, {
          project,
          workspace,
          out: workspace.makeFolder(),
          signal,
        })
        warnings = laboratory.warnings
        const context = { tool, named: [...nameToolPrereqs(tool), ...given], laboratory, project, show }
        async function auditOne(file: TestFile): Promise<void> {
          audits.set(file, await auditFile(file, context))
          options.onProgress?.({ file: show(file.absolutePath), done: audits.size, total: files.length })
        }
        return files.map(file => ({
          lane: file.serialKey ?? file.absolutePath,
          expectedMs: times.get(file.path) ?? 0,
          run: () => auditOne(file),
        }))
      },
      workers,
      options.signal,
    ),
  )
  options.signal?.throwIfAborted()
  return combine(
    files.flatMap(file => audits.get(file) ?? []),
    given,
    warnings,
  )
}

function combine(audits: readonly FileAudit[], given: readonly string[], warnings: readonly string[]): Audit {
  const unjudged = audits.flatMap(({ unjudged }) => unjudged)
  if (!audits.some(({ wasTraced }) => wasTraced))
    throw new UsageError(`No file could be audited. ${unjudged[0]?.file}: ${unjudged[0]?.reason}.`)
  // Each file that loads a library finds the same fault in it.
  const findings = [
    ...new Map(audits.flatMap(({ findings }) => findings).map(finding => [JSON.stringify(finding), finding])).values(),
  ]
  const prereqs = [...new Set(audits.flatMap(({ prereqs }) => prereqs))].sort()
  const idle = given
    .filter(name => !prereqs.includes(name))
    .map(name => `The prerequisite ${name} held in no file that asked about it, so --prereq did nothing with it.`)
  return {
    findings,
    unjudged,
    warnings: [...warnings, ...idle],
    prereqs,
    files: audits.length,
    judged: audits.reduce((sum, { judged }) => sum + judged, 0),
  }
}
