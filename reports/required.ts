// The --require gate: where did a prerequisite that had to hold not hold?
import { isBroken, type Explanation, type Report, type ReportFile } from './model.js'

export interface UnmetRequirement {
  prereq: string
  platform: string
  files: string[]
}

export function findUnmetRequirements(report: Report): UnmetRequirement[] {
  return report.platforms
    .flatMap(({ name: platform, required = [] }) => {
      return [...new Set([...(report.required ?? []), ...required])].map(prereq => ({
        prereq,
        platform,
        files: report.files.filter(file => lacks(file, platform, prereq)).map(({ path }) => path),
      }))
    })
    .filter(({ files }) => files.length > 0)
}

/** Names match in any case. In free text, such as "perl is not installed", a whole word counts. */
export function blames({ missing = [], reason = '' }: Explanation, prereq: string): boolean {
  if (missing.length > 0) return missing.some(name => isSameName(name, prereq))
  if (reason.length < prereq.length) return false
  const literal = prereq.replace(/[^\w]/g, '\\$&')
  return new RegExp(`(?<![\\w!])${literal}(?!\\w)`, 'i').test(reason)
}

export function isSameName(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase()
}

function lacks({ runs, cases }: ReportFile, platform: string, prereq: string): boolean {
  const run = runs[platform]
  if (!run) return false
  const negated = prereq.startsWith('!')
  const name = negated ? prereq.slice(1) : prereq
  const answers = Object.entries(run.prereqs ?? {})
  if (answers.some(([asked, holds]) => holds === negated && isSameName(asked, name))) return true
  if (!isBroken(run.status) && blames(run, prereq)) return true
  return cases.some(({ results }) => results[platform]?.status === 'skip' && blames(results[platform], prereq))
}
