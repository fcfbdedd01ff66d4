// Narrows a report to what was asked for.
import type { Explanation, Filter, Report, ReportFile } from './model.js'
import { matchesPieces } from './patterns.js'
import { isBlockedBy, questions } from './questions.js'
import { refuse, suggest } from '../base/usage-error.js'

/**
 * The platforms are chosen first, so a question is asked of those alone.
 * A name that the report lacks is an error, and not an empty answer.
 */
export function filterReport(report: Report, filter: Filter): Report {
  const { only, on, files: patterns, prereqs } = filter
  if (!only && !on && !patterns && !prereqs) return report
  const platformNames = report.platforms.map(({ name }) => name)
  requireAll('platform', on, platformNames)
  if (prereqs) requireAll('prerequisite', prereqs.map(dropNegation), listPrereqs(report))
  const matchers = patterns?.map(pattern => createMatcher(pattern, report))

  const files = report.files
    .filter(({ path }) => matchers?.some(matcher => matcher(path)) ?? true)
    .map(file => (on ? keepPlatforms(file, on) : file))
    .flatMap(file => keepAnswers(file, filter) ?? [])
  const platforms = report.platforms.filter(({ name }) => on?.includes(name) ?? true)
  return {
    ...report,
    filtered: {
      ...report.filtered,
      ...(only && { only }),
      ...(on && { on }),
      ...(patterns && { files: patterns }),
      ...(prereqs && { prereqs }),
    },
    platforms,
    files,
  }
}

function createMatcher(pattern: string, { files }: Report): (path: string) => boolean {
  const pieces = `*/${pattern.replace(/^\.\/|\/$/g, '')}/*`.split('*')
  const matcher = (path: string): boolean => matchesPieces(pieces, `/${path}/`)
  if (files.some(({ path }) => matcher(path))) return matcher
  throw refuse(`No file in the report matches "${pattern}". Give a path, a folder or a pattern with *.`)
}

/** Undefined if neither a case nor the file itself answers. */
function keepAnswers(file: ReportFile, { only, prereqs }: Filter): ReportFile | undefined {
  const question = only && questions[only]
  const isBlocked = (results: readonly Explanation[]): boolean =>
    !prereqs || results.some(result => prereqs.some(name => isBlockedBy(result, name)))
  const cases = file.cases.filter(row => {
    const results = Object.values(row.results)
    return (question?.ofCase(results) ?? true) && isBlocked(results)
  })
  if (cases.length > 0) return { ...file, cases }
  const runs = Object.values(file.runs)
  const answers = runs.length > 0 && (question?.ofFile(runs, file.cases.length > 0) ?? true)
  return answers && isBlocked(runs) ? { ...file, cases } : undefined
}

function keepPlatforms(file: ReportFile, names: readonly string[]): ReportFile {
  const keep = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)))
  const cases = file.cases
    .map(row => ({ ...row, results: keep(row.results) }))
    .filter(({ results }) => Object.keys(results).length > 0)
  return { ...file, runs: keep(file.runs), cases }
}

function listPrereqs({ files }: Report): string[] {
  const names = new Set<string>()
  for (const { runs, cases } of files) {
    for (const { prereqs = {}, missing = [] } of Object.values(runs))
      for (const name of [...Object.keys(prereqs), ...missing]) names.add(name)
    for (const { results } of cases)
      for (const { missing = [] } of Object.values(results)) for (const name of missing) names.add(name)
  }
  return [...new Set([...names].map(dropNegation))].sort()
}

function dropNegation(name: string): string {
  return name.replace(/^!/, '')
}

function requireAll(noun: string, wanted: readonly string[] | undefined, known: readonly string[]): void {
  const unknown = wanted?.find(name => !known.includes(name))
  if (unknown === undefined) return
  const hint = suggest(unknown, known) || ` It has ${known.slice(0, 20).join(', ') || 'none'}.`
  throw refuse(`The report has no ${noun} "${unknown}".${hint}`)
}
