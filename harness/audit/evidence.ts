// What the runs of one file showed, and the words in which findings give it.
import type { Finding } from '../../reports/findings.js'
import { shorten } from '../../base/text.js'
import { hideScratchPaths } from '../../reports/identity.js'
import { wasRun } from '../../reports/model.js'
import { quoteCommand } from '../../base/shell-quote.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { Variables } from '../config/variables.js'
import { listMaskable, mask } from '../run/redact.js'
import type { Laboratory, Trial, TrialCase } from './trials.js'
import type { TracedCall, Trace } from './recorder.js'
import { findStatement, type TestSources } from './script.js'

/** What is the same for every file. */
export interface AuditContext {
  tool: string
  /** The prerequisites that stand for the tool by their name, or because the user says so. */
  named: readonly string[]
  laboratory: Laboratory
  project: Project
  /** A path as findings give it. */
  show: (path: string) => string
}

export interface Evidence extends AuditContext {
  file: TestFile
  script: TestSources
  /** With the tool. */
  traced: Trial & Trace
  /** Without it. */
  absent: Trial
  /** With the tool, but with prerequisites as they are without it. Whatever calls it here has no guard. */
  exposed: Trial & Trace
  /** The prerequisites that held and went with the tool, and of those the ones that stand for it. */
  guards: string[]
  ownGuards: string[]
}

const callWidth = 80

export function listCalls({ calls }: Trace, { number }: TrialCase): TracedCall[] {
  return calls.filter(call => call.number === number)
}

export function ranIn(trial: Trial, { key }: TrialCase): boolean {
  return wasRun(trial.cases.get(key)?.status ?? 'missing')
}

/** A case that is not printed was passed over on purpose only if the file went on to its end. */
export function skippedIn(trial: Trial, { key }: TrialCase): boolean {
  const status = trial.cases.get(key)?.status
  return status === undefined ? !endedEarly(trial) : status === 'skip'
}

export function endedEarly({ run, cases }: Trial): boolean {
  // A known breakage that vanishes makes Git's library exit with 1.
  const hasOnlyVanishedBreakage =
    run.exit === 1 &&
    run.reason?.includes('no case failed') &&
    [...cases.values()].some(({ status }) => status === 'fixed')
  return run.status === 'timeout' || (run.status === 'error' && !hasOnlyVanishedBreakage)
}

export function describeCase(
  { tool, file, script, show }: Evidence,
  kind: string,
  result: TrialCase,
  message: string,
): Finding {
  const place = findStatement(script, result)
  const isOwn = place?.path === file.absolutePath
  const elsewhere = place && !isOwn ? ` The case is at ${show(place.path)}:${place.line}.` : ''
  return {
    kind,
    file: show(file.absolutePath),
    ...(isOwn && { line: place.line }),
    case: result.name,
    tool,
    message: message + elsewhere,
  }
}

/** Its variables are expanded, so their values are taken out again. */
export function describeCall({ file }: Evidence, { words }: TracedCall): string {
  const variables = listMaskable({ ...(process.env as Variables), ...file.settings.env })
  const shown = words.map(word => hideScratchPaths(mask(word, variables)).replace(/\s+/g, ' '))
  return `\`${shorten(quoteCommand(shown), callWidth)}\``
}
