// Prepares a run's platforms. A real one that can't be used is a column of errors, and the others still run.
import { basename, dirname } from 'node:path'
import { isFile } from '../../base/file-system.js'
import type { RunResult } from '../../reports/model.js'
import type { TestFile } from '../adapters/test-file.js'
import type { IsolationChoice } from '../config/schema.js'
import type { Variables } from '../config/variables.js'
import type { Workspace } from '../host/workspace.js'
import type { PlatformPlan } from '../platform/plan.js'
import type { FarContext, Platform } from '../platform/platform.js'
import { preparePlatform } from '../platform/prepare.js'
import { UnreachedError, type Availability } from '../platform/unavailable.js'
import { Log } from '../results/log.js'
import { listDependencies } from '../select/dependencies.js'
import { SourceReader } from '../shell/sources.js'
import { Tail } from '../tap/tail.js'
import { maskSecrets } from './redact.js'

export type Column = { plan: PlatformPlan } & (
  { platform: Platform; error?: undefined } | { platform?: undefined; error: UnreachedError }
)

// No test file has this name.
const setupLogName = '(setup)'
const bytesForTail = 64 * 1024

export function prepareColumns(
  plans: readonly PlatformPlan[],
  isolation: IsolationChoice,
  workspace: Workspace,
  availability: Availability,
  context: FarContext,
): Promise<Column[]> {
  const prepare = async (plan: PlatformPlan): Promise<Column> => {
    try {
      return { plan, platform: await preparePlatform(plan, isolation, workspace, context) }
    } catch (error) {
      if (!(error instanceof UnreachedError)) throw error
      // A setup that fails may be the patch's doing.
      const isUnavailable = availability.mayLeaveOut && !error.setupLog && !context.signal?.aborted
      if (isUnavailable) throw error
      return { plan, error }
    }
  }
  return availability.keepAvailable(plans, ({ name }) => name, prepare)
}

/** Git's suite loads what its build wrote, which is for the far side to build. */
export function listNeededPaths(files: readonly TestFile[], root: string): string[] {
  const reader = new SourceReader()
  const paths = files.flatMap(file => [
    ...(file.kind === 'git' ? [file.absolutePath] : [...listDependencies(file, root, reader)].filter(isFile)),
    ...(file.ownCopy === undefined ? [] : [findHomeOf(file.ownCopy)]),
  ])
  return [...new Set(paths)]
}

/** Saves the setup's log. If the column is broken, it answers with the result of each of its files. */
export function settleColumn({ plan, platform, error }: Column, out: string): RunResult | undefined {
  const printed = error?.setupLog ?? platform?.remote?.setupLog
  const log = printed && new Log(out, plan.name, setupLogName)
  if (printed) log?.write(printed)
  log?.close()
  if (!error) return undefined
  const tail = new Tail()
  for (const line of printed?.subarray(-bytesForTail).toString().trimEnd().split('\n') ?? []) tail.add(line)
  const output = maskSecrets(
    tail.read() ?? '',
    Object.assign({}, process.env, ...(plan.remote?.env ?? [])) as Variables,
  )
  return {
    status: 'error',
    ms: 0,
    reason: error.reason,
    ...(output && { output }),
    ...(log?.path && { log: log.path }),
  }
}

/** A framework that has a folder of its own needs all of that. */
function findHomeOf(program: string): string {
  const folder = basename(dirname(program)) === 'bin' ? dirname(dirname(program)) : dirname(program)
  return basename(folder).startsWith(basename(program)) ? folder : program
}
