// Prerequisites that held nowhere. The cases behind them are dead weight, and the name may be a typo.
import { findIntended } from './mistyping.js'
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
      const suggestion = rightNames.includes(name.replace(/^!/, '')) ? undefined : findIntended(name, rightNames)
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
