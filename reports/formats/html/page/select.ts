// Picks what a view shows, by the same filter as the command line, and then by the search.
import { filterReport } from '../../../filter.js'
import type { Explanation, Filter, Report, ReportFile } from '../../../model.js'
import { UsageError } from '../../../../base/usage-error.js'
import type { Packed } from '../packed.js'
import { unpackReport } from './unpack.js'
import type { View } from './view.js'

export interface Selection {
  /** The chosen platforms and files, with all their cases. It stays the same object until those choices change. */
  scope: Report
  /** What is left of it after the question, the prerequisite and the search. */
  files: ReportFile[]
}

export function createSelector(packed: Packed, whole: Report): (view: View) => Selection {
  const choosePlatforms = rememberLast((on: string[]) => (on.length > 0 ? unpackReport(packed, on) : whole))
  const chooseFiles = rememberLast((on: string[], file: string) =>
    narrow(choosePlatforms(on), { files: file ? [file] : undefined }),
  )
  const ask = rememberLast((on: string[], file: string, filter: Filter) => narrow(chooseFiles(on, file), filter))
  const find = rememberLast((on: string[], file: string, filter: Filter, text: string) =>
    search(ask(on, file, filter).files, text),
  )
  return ({ on, file, only, prereq, search: text }) => ({
    scope: chooseFiles(on, file.trim()),
    files: find(on, file.trim(), { only, prereqs: prereq ? [prereq] : undefined }, text),
  })
}

/** A name that matches nothing is an error on the command line. Here it may be half typed. */
function narrow(report: Report, filter: Filter): Report {
  try {
    return filterReport(report, filter)
  } catch (error) {
    if (error instanceof UsageError) return { ...report, files: [] }
    throw error
  }
}

/** Each word must be in the path, the case's name, a reason or a prerequisite. */
function search(files: ReportFile[], text: string): ReportFile[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean)
  if (words.length === 0) return files
  const explanations = new Map<object, string>()
  function explain(byPlatform: Record<string, Explanation>): string {
    const known = explanations.get(byPlatform)
    if (known !== undefined) return known
    const explanation = Object.values(byPlatform)
      .flatMap(({ reason = [], missing = [] }) => [reason, missing].flat())
      .join(' ')
      .toLowerCase()
    explanations.set(byPlatform, explanation)
    return explanation
  }
  return files.flatMap(file => {
    const wanted = words.filter(word => !file.path.toLowerCase().includes(word))
    const cases = file.cases.filter(({ name, results }) =>
      wanted.every(word => name.toLowerCase().includes(word) || explain(results).includes(word)),
    )
    return cases.length > 0 || wanted.every(word => explain(file.runs).includes(word)) ? [{ ...file, cases }] : []
  })
}

function rememberLast<Inputs extends unknown[], Answer>(
  compute: (...inputs: Inputs) => Answer,
): (...inputs: Inputs) => Answer {
  let last: { key: string; answer: Answer } | undefined
  return (...inputs) => {
    const key = JSON.stringify(inputs)
    if (last?.key !== key) last = { key, answer: compute(...inputs) }
    return last.answer
  }
}
