// Joins the parts of one test file's run, where a log has it in several suites or repeats it.
import type { FinishedRun } from '../../reports/assemble.js'
import type { RunStatus } from '../../reports/model.js'

const worstFirst: RunStatus[] = ['error', 'timeout', 'fail', 'pass', 'skip']

export function combineRuns(parts: readonly FinishedRun[]): FinishedRun {
  const rank = ({ run }: FinishedRun): number => 2 * worstFirst.indexOf(run.status) - Number(run.flaky !== undefined)
  const { run } = parts.reduce((worst, part) => (rank(part) < rank(worst) ? part : worst))
  const ms = parts.reduce((sum, part) => sum + part.run.ms, 0)
  return { run: { ...run, ms }, cases: parts.flatMap(({ cases }) => cases) }
}
