// Prerequisites that held nowhere. The cases behind them are dead weight, and the name may be a typo.
import { distance } from 'fastest-levenshtein'
import { wasRun, type Explanation, type Report } from './model.js'

export interface NeverTrue {
  name: string
  /** A name that is nearly the same, and is known or holds somewhere. */
  suggestion?: string
}

/** `known` are names that are spelt right, such as the catalogue's. */
export function findNeverTrue(report: Report, known: readonly string[] = []): NeverTrue[] {
  const { blocking, holding } = surveyPrereqs(report)
  const rightNames = [...new Set([...known, ...holding])].filter(name => !name.startsWith('!')).sort()
  return [...blocking]
    .filter(name => !holding.has(name))
    .sort()
    .map(name => {
      const suggestion = rightNames.includes(name.replace(/^!/, '')) ? undefined : findLookalike(name, rightNames)
      return { name, ...(suggestion && { suggestion }) }
    })
}

/** Those that cause a skip somewhere, and those that are known to hold somewhere. */
export function surveyPrereqs({ files }: Report): { blocking: Set<string>; holding: Set<string> } {
  const blocking = new Set<string>()
  const holding = new Set<string>()
  const learn = ({ missing = [], reason = '' }: Explanation, ranElsewhere: boolean): void => {
    for (const name of missing) {
      blocking.add(name)
      holding.add(negate(name))
      if (ranElsewhere) holding.add(name)
    }
    // Git's "missing A of A,B" says that B holds.
    const needed = missing.length > 0 ? / of (\S+)$/.exec(reason)?.[1]?.split(',') : undefined
    for (const name of needed ?? []) if (!missing.includes(name)) holding.add(name)
  }
  for (const { runs, cases } of files) {
    const ranSomewhere = Object.values(runs).some(
      ({ status, reason }) => (status === 'pass' || status === 'fail') && reason === undefined,
    )
    for (const run of Object.values(runs)) {
      learn(run, ranSomewhere)
      for (const [name, holds] of Object.entries(run.prereqs ?? {})) holding.add(holds ? name : negate(name))
    }
    for (const { results } of cases) {
      const all = Object.values(results)
      const ranElsewhere = all.some(({ status }) => wasRun(status))
      for (const result of all) if (result.missing) learn(result, ranElsewhere)
    }
  }
  return { blocking, holding }
}

function negate(name: string): string {
  return name.startsWith('!') ? name.slice(1) : `!${name}`
}

function findLookalike(name: string, candidates: readonly string[]): string | undefined {
  return candidates
    .map(candidate => ({ candidate, gap: distance(name.toUpperCase(), candidate.toUpperCase()) }))
    .filter(({ candidate, gap }) => isSlip(name, candidate, gap))
    .sort((a, b) => a.gap - b.gap)[0]?.candidate
}

/** Real names come in families, such as SHA1 and SHA256, or GPG and GPGSM, so only a slip of the keys counts. */
function isSlip(name: string, candidate: string, gap: number): boolean {
  if (gap === 0) return true
  const differsOnlyInDigits = name.replace(/\d/g, '') === candidate.replace(/\d/g, '')
  if (differsOnlyInDigits) return false
  if (gap === 1) return name.length >= 4
  const letters = (text: string): string => [...text].sort().join('')
  return gap === 2 && (name.length >= 12 || letters(name.toUpperCase()) === letters(candidate))
}
