// How a run, a case's result and a column's total look in the heat map.
import { countStatuses, describeCounts, type CaseCounts } from '../../../counts.js'
import { showStatus } from '../../../flaky.js'
import { isBroken, type CaseResult, type ReportFile, type RunResult } from '../../../model.js'
import { skipsTheRest } from '../../../questions.js'
import { formatNumber, marks } from './words.js'

export interface Look {
  /** Classes. */
  tone: string
  text: string
  /** The same in full, for a screen reader and a tooltip. */
  description: string
}

export function lookOfRun(file: ReportFile, platform: string, run: RunResult): Look {
  const counts = countStatuses(file.cases.map(({ results }) => results[platform]))
  const status = showStatus(run)
  const description = [status, describeCounts(counts), run.reason].filter(Boolean).join(': ')
  const { tone, text } = lookOfCounts(counts)
  const hasCases = describeCounts(counts) !== ''
  if (run.status === 'fail' && counts.fail > 0) return { tone, text, description }
  if (status === 'pass' && skipsTheRest(run) && !hasCases)
    return { tone: 'some heat-1', text: `${marks.some} some`, description }
  if (isBroken(run.status) || status === 'skip' || status === 'flaky' || !hasCases)
    return { tone: status, text: `${marks[status]} ${status}`, description }
  if (skipsTheRest(run) && tone === 'pass')
    return { tone: 'some heat-1', text: text.replace(marks.pass, marks.some), description }
  return { tone, text, description }
}

export function lookOfCounts(counts: CaseCounts): Look {
  const total = Object.values(counts).reduce((sum, number) => sum + number, 0)
  const passed = counts.pass + counts.fixed
  const description = describeCounts(counts)
  if (total === 0) return { tone: 'missing', text: 'no cases', description: 'no cases' }
  const status = summarize(counts, passed, total)
  const heat = Math.ceil((3 * (counts.fail || total - passed)) / total)
  return {
    tone: heat > 0 ? `${status} heat-${heat}` : status,
    text: `${marks[status]} ${formatNumber(passed)}/\u200b${formatNumber(total)}`,
    description,
  }
}

export function lookOfResult(result: CaseResult): Look {
  const { reason, polyfills } = result
  const status = showStatus(result)
  return {
    tone: polyfills ? `${status} polyfilled` : status,
    text: `${marks[status]} ${status}`,
    description: [status, reason, polyfills && `by the polyfill for ${polyfills.join(' and ')}`]
      .filter(Boolean)
      .join(': '),
  }
}

function summarize(counts: CaseCounts, passed: number, total: number): keyof typeof marks {
  if (counts.fail > 0) return 'fail'
  if (counts.flaky > 0) return 'flaky'
  if (passed === total) return 'pass'
  if (passed > 0) return 'some'
  if (counts.skip > 0) return 'skip'
  return counts.todo > 0 ? 'todo' : 'missing'
}
