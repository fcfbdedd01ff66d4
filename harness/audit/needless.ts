// Finds guards, and whole-file skips, that keep cases from running which would pass without the tool.
import type { Finding } from '../../reports/findings.js'
import { pluralize, showFirst } from '../../base/text.js'
import { describeCase, listCalls, ranIn, skippedIn, type Evidence } from './evidence.js'
import { locateFileSkip } from './file-skip.js'
import type { TrialCase } from './trials.js'
import { findStatement } from './script.js'
import { findObstacle } from './unjudged.js'

const mostRounds = 3
const mostNamed = 10

export async function findNeedless(evidence: Evidence): Promise<Finding[]> {
  const { tool, traced, absent, ownGuards } = evidence
  if (ownGuards.length === 0) return []
  const guarded = [...traced.cases.values()].filter(result => ranIn(traced, result) && skippedIn(absent, result))
  const candidates = guarded.filter(
    result =>
      result.status === 'pass' &&
      listCalls(traced, result).length === 0 &&
      !findObstacle(evidence, result) &&
      (absent.cases.get(result.key)?.missing ?? []).every(name => ownGuards.includes(name)),
  )
  const free = await keepThoseThatPass(evidence, guarded, candidates)

  const skip = locateFileSkip(evidence)
  const behindSkip = skip ? guarded.filter(({ key }) => !absent.cases.has(key)) : []
  const singles = free
    .filter(result => !behindSkip.includes(result))
    .map(result => {
      const guard = absent.cases.get(result.key)?.missing?.join(',') || ownGuards.join(' or ')
      const message = `This case is guarded by ${guard}, but never calls ${tool} and passes without it. Drop the guard.`
      return describeCase(evidence, 'needless', result, message + caution(evidence, guard))
    })
  const needing = behindSkip.filter(result => !free.includes(result))
  const isWorthIt = behindSkip.length > 0 && needing.length <= behindSkip.length / 2
  return [
    ...singles,
    ...(skip && isWorthIt
      ? [
          {
            kind: 'narrow-skip',
            ...skip,
            tool,
            message:
              describeNarrowing(evidence, behindSkip.length, needing) +
              caution(evidence, absent.run.missing?.join(',')),
          },
        ]
      : []),
  ]
}

/**
 * Runs the candidates without the tool, and without the other guarded cases.
 * One that fails may have left something behind, so it is then left out too.
 */
async function keepThoseThatPass(
  evidence: Evidence,
  guarded: readonly TrialCase[],
  candidates: readonly TrialCase[],
): Promise<TrialCase[]> {
  const { file, laboratory, ownGuards, named } = evidence
  const forced = new Map([
    ...named.map(name => [name, false] as const),
    ...ownGuards.map(name => [name, true] as const),
  ])
  let kept = candidates
  for (let round = 1; ; round++) {
    kept = dropReaders(evidence, guarded, kept)
    if (kept.length === 0) return []
    const { cases } = await laboratory.runWithoutTool(
      file,
      forced,
      guarded.filter(result => !kept.includes(result)).map(({ number }) => number),
    )
    // If the numbers have moved, other cases were left out than those meant.
    const passing = kept.filter(
      ({ key, number }) => cases.get(key)?.status === 'pass' && cases.get(key)?.number === number,
    )
    const firstFailure = kept.find(({ key }) => cases.get(key)?.status === 'fail')?.number ?? Infinity
    const certain = passing.filter(({ number }) => number < firstFailure)
    if (certain.length === passing.length || round === mostRounds) return certain
    kept = passing
  }
}

/** "! grep bad out" also passes when nothing has made "out". */
function dropReaders(
  { script }: Evidence,
  guarded: readonly TrialCase[],
  candidates: readonly TrialCase[],
): TrialCase[] {
  const unmade = new Set<string>()
  return guarded.filter(result => {
    const body = findStatement(script, result)?.text.replace(result.name, '') ?? ''
    const written = [...body.matchAll(/>[ \t]*"?([\w.][\w./-]*)/g)].map(([, name = '']) => name)
    const negated =
      body
        .match(/(?:(?<=[\s'"])! |\btest_must_fail |\btest -z ).*/g)
        ?.join(' ')
        .match(/[\w./-]+/g) ?? []
    const isKept = candidates.includes(result) && !negated.some(word => unmade.has(word) && !written.includes(word))
    for (const name of written) {
      if (isKept) unmade.delete(name)
      else unmade.add(name)
    }
    return isKept
  })
}

/** What the experiment could not take away. */
function caution({ tool, laboratory }: Evidence, guard: string | undefined): string {
  return (
    (guard === 'PERL' ? " First see that it does not need the product's Perl parts to be installed." : '') +
    (laboratory.seesAbsolutePaths
      ? ''
      : ` Without a namespace, a call of ${tool} by its absolute path would not have been seen.`)
  )
}

function describeNarrowing({ tool, traced }: Evidence, skipped: number, needing: readonly TrialCase[]): string {
  const names = showFirst(
    needing,
    mostNamed,
    ({ name }) => `"${name}"`,
    count => `and ${count} more`,
  ).join(', ')
  const unrun = [...traced.cases.values()].filter(({ status }) => status === 'skip').length
  return [
    `The file skips ${pluralize(skipped, 'case')} without ${tool}, but ${skipped - needing.length} of them would pass.`,
    needing.length > 0
      ? `Guard only the ${needing.length === 1 ? 'other' : `other ${needing.length}`}: ${names}.`
      : 'Drop the skip.',
    ...(traced.calls.some(({ number }) => number === 0)
      ? [`A call of ${tool} outside the cases would need a guard too.`]
      : []),
    ...(unrun > 0 ? [`${pluralize(unrun, 'case')} skipped in the traced run, and may need it too.`] : []),
  ].join(' ')
}
