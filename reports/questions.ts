// Which cases and files answer a question. The HTML page runs this too, so it imports nothing of Node's.
import { showStatus } from './flaky.js'
import { pluralize } from '../base/text.js'
import {
  isBroken,
  wasRun,
  type CaseResult,
  type Explanation,
  type QuestionName,
  type ReportFile,
  type RunResult,
} from './model.js'

interface Question {
  /** Given a case's results on the platforms in view. */
  ofCase: (results: readonly CaseResult[]) => boolean
  /** Given a file's runs there. It is for what no case shows. */
  ofFile: (runs: readonly RunResult[], hasCases: boolean) => boolean
}

const lastComma = /, (?!.*,)/

const differ = (results: readonly { status: string }[]): boolean => new Set(results.map(showStatus)).size > 1

export const questions: Readonly<Record<QuestionName, Question>> = {
  'failed': {
    ofCase: results => results.some(({ status }) => status === 'fail'),
    ofFile: runs => runs.some(({ status }) => isBroken(status)),
  },
  'skipped': {
    ofCase: results => results.some(isSkipped),
    ofFile: runs => runs.some(run => run.status === 'skip' || skipsTheRest(run)),
  },
  'differs': { ofCase: differ, ofFile: differ },
  'never-run': {
    ofCase: results => results.length > 0 && !results.some(({ status }) => wasRun(status)),
    ofFile: (runs, hasCases) => runs.length > 0 && (!hasCases || skipsTheRestEverywhere(runs)),
  },
}

/** A case also counts if the file skipped the part that has it. */
export function isSkipped({ status, reason }: CaseResult): boolean {
  return status === 'skip' || (status === 'missing' && reason !== undefined)
}

export function skipsTheRest({ status, reason }: RunResult): boolean {
  return status === 'pass' && reason !== undefined
}

/** No platform has seen the cases at its end. */
export function skipsTheRestEverywhere(runs: readonly RunResult[]): boolean {
  return runs.some(skipsTheRest) && runs.every(run => run.status === 'skip' || skipsTheRest(run))
}

/** Asking for X also finds !X. */
export function isBlockedBy({ missing = [] }: Explanation, prereq: string): boolean {
  return missing.includes(prereq) || missing.includes(`!${prereq}`)
}

/** The prerequisites that keep a case or a file from running, or else the reasons that were given. */
export function listBlockers(results: readonly Explanation[]): string[] {
  const blockers = results.flatMap(({ missing = [], reason }) =>
    missing.length === 0 && reason ? [`"${reason}"`] : missing,
  )
  return [...new Set(blockers)].sort()
}

export interface Amount {
  cases: number
  /** Those with no case to show. */
  files: number
  /** Files that skip the rest of themselves everywhere. */
  rests: number
}

export function countNeverRun(files: readonly ReportFile[]): Amount {
  const { ofCase, ofFile } = questions['never-run']
  const countIn = ({ cases }: ReportFile): number =>
    cases.filter(({ results }) => ofCase(Object.values(results))).length
  const cases = files.reduce((sum, file) => sum + countIn(file), 0)
  const unseen = files.filter(file => ofFile(Object.values(file.runs), file.cases.length > 0))
  const rests = unseen.filter(({ runs }) => skipsTheRestEverywhere(Object.values(runs))).length
  return { cases, files: unseen.length - rests, rests }
}

/** As in "3 cases, 1 whole file and the rest of 2 files". */
export function describeAmount({ cases, files, rests }: Amount): string {
  const parts = [
    cases > 0 && pluralize(cases, 'case'),
    files > 0 && pluralize(files, 'whole file'),
    rests > 0 && `the rest of ${pluralize(rests, 'file')}`,
  ]
  const list = parts.filter(Boolean).join(', ')
  return list.replace(lastComma, ' and ') || '0 cases'
}
