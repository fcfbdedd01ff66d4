// Says where --require names nothing that the results know, since a mistyped name passes every time.
import type { Explanation, Report } from '../../reports/model.js'
import { blames, isSameName } from '../../reports/required.js'
import { suggest } from '../../base/usage-error.js'
import { listCatalogue } from './catalogue.js'

const ending = ' No skip names it either, so requiring it had no effect.'

/** Replaces the report's earlier warnings of this kind, which were of fewer results or names. Answers with the new. */
export function noteIdleRequirements(report: Report): string[] {
  const idle = warnOfIdleRequirements(report)
  const kept = (report.warnings ?? []).filter(warning => !warning.endsWith(ending))
  // A report may already say that no file asked about the name.
  const warnings = [...kept, ...idle.filter(warning => !kept.some(earlier => warning.startsWith(earlier)))]
  if (warnings.length > 0) report.warnings = warnings
  else delete report.warnings
  return idle
}

function warnOfIdleRequirements({ files, platforms, required = [], partial, shard }: Report): string[] {
  const names = [...required, ...platforms.flatMap(platform => platform.required ?? [])].map(dropNegation)
  const isWhole = !partial && (shard?.count ?? 1) === 1
  if (names.length === 0 || !isWhole) return []

  const runs = files.flatMap(file => Object.values(file.runs))
  const results = files.flatMap(({ cases }) => cases.flatMap(row => Object.values(row.results)))
  const skips: Explanation[] = [...runs, ...results]
    .filter(({ status }) => status === 'skip' || status === 'pass')
    .filter(({ reason, missing }) => reason ?? missing)
  const asked = runs.flatMap(({ prereqs = {} }) => Object.keys(prereqs))
  const seen = [...new Set([...asked, ...skips.flatMap(({ missing = [] }) => missing)].map(dropNegation))]
  // Plain TAP names a prerequisite only when it lacks it, so there a well-known name is no sign of a slip.
  const known = runs.some(({ prereqs }) => prereqs) ? seen : [...seen, ...listCatalogue()]
  const candidates = [...known, ...skips.flatMap(({ reason = '' }) => reason.match(/\w{3,}/g) ?? [])]

  return [...new Set(names)]
    .filter(name => !known.some(other => isSameName(other, name)))
    .filter(name => !skips.some(skip => blames(skip, name) || blames(skip, `!${name}`)))
    .map(name => `No file asked about the prerequisite ${name}.${suggestInAnyCase(name, candidates)}${ending}`)
}

function suggestInAnyCase(name: string, candidates: readonly string[]): string {
  const others = [...new Set(candidates)].filter(candidate => !isSameName(candidate, name))
  return [name, name.toUpperCase(), name.toLowerCase()].map(spelling => suggest(spelling, others)).find(Boolean) ?? ''
}

function dropNegation(name: string): string {
  return name.replace(/^!/, '')
}
