// Decides a run's status from its output and from how it ended.
import type { NamedResult } from '../../reports/assemble.js'
import type { RunStatus } from '../../reports/model.js'
import { findMissingPrereqs } from './skip-reason.js'
import type { Plan } from './structure.js'

/** How a process ended: by itself with `exit`, or by `signal`. */
export interface Ending {
  exit?: number
  signal?: string
}

export interface Verdict {
  status: RunStatus
  reason?: string
  missing?: string[]
}

interface Observations {
  cases: readonly NamedResult[]
  plan: Plan | undefined
  fault: string | undefined
  bailOut: string | undefined
  /** The reason of a file that ran some cases and skipped the rest. */
  lateSkip: string | undefined
}

const automakeSkipStatus = 77

export function judge({ cases, plan, fault, bailOut, lateSkip }: Observations, { exit, signal }: Ending): Verdict {
  const failed = cases.some(({ status }) => status === 'fail')
  const planReason = plan?.last === 0 ? readPlanReason(plan) : ''

  if (bailOut !== undefined) return { status: 'error', reason: bailOut ? `it bailed out: ${bailOut}` : 'it bailed out' }
  if (exit === undefined) return { status: 'error', reason: `it was killed by ${signal ?? 'a signal'}` }
  if (exit === automakeSkipStatus && !failed)
    return { status: 'skip', ...explainSkip(planReason || `exit status ${exit}`) }
  if (fault) return { status: 'error', reason: exit === 0 ? fault : `${fault} (exit status ${exit})` }
  if (failed) return { status: 'fail' }
  if (exit !== 0) {
    const hint = cases.some(({ status }) => status === 'fixed')
      ? '; a known breakage has vanished, so mark that case as a success'
      : ''
    return { status: 'error', reason: `it exited with status ${exit}, though no case failed${hint}` }
  }
  if (cases.length === 0) return { status: 'skip', ...explainSkip(planReason || 'it planned no cases') }
  return { status: 'pass', ...(lateSkip && explainSkip(lateSkip)) }
}

export function readPlanReason({ comment }: Plan): string {
  return comment.replace(/^skip(?:ped)?\b:?\s*/i, '')
}

function explainSkip(reason: string): Omit<Verdict, 'status'> {
  return { reason, missing: findMissingPrereqs(reason, 'free text') }
}
