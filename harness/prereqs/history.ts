// Reads the answers on several releases of a program as a range of versions.

export interface Releases {
  program: string
  /** The platforms that have the program, oldest release first. */
  order: { platform: string; version: string }[]
}

export interface History {
  /** `mixed`: platforms with the same release disagree, so the release does not decide it. */
  pattern: 'always' | 'never' | 'starts' | 'stops' | 'window' | 'flickers' | 'mixed'
  /** The oldest release where it holds. */
  first?: string
  /** The prerequisite to use, where one range tells the releases apart. */
  range?: string
  /** Where it flickers: a range for each stretch where it holds. */
  ranges?: string[]
}

interface Stretch {
  /** Undefined where it reaches the oldest release, or the newest. */
  from?: string
  before?: string
}

export function traceHistory(results: Readonly<Record<string, boolean>>, { program, order }: Releases): History {
  const holds = new Map(order.map(({ platform, version }) => [version, results[platform] === true]))
  const first = order.find(({ platform }) => results[platform])?.version
  if (first === undefined) return { pattern: 'never' }
  if (order.some(({ platform, version }) => holds.get(version) !== (results[platform] === true)))
    return { pattern: 'mixed', first }

  const stretches = listStretches(holds)
  const ranges = stretches.map(({ from, before }) => program + writeBound('>=', from) + writeBound('<', before))
  if (stretches.length > 1) return { pattern: 'flickers', first, ranges }
  const [{ from, before } = {}] = stretches
  if (!from && !before) return { pattern: 'always', first }
  return { pattern: from && before ? 'window' : from ? 'starts' : 'stops', first, range: ranges[0] }
}

function listStretches(holds: ReadonlyMap<string, boolean>): Stretch[] {
  const stretches: Stretch[] = []
  let held: boolean | undefined
  for (const [version, holdsNow] of holds) {
    if (holdsNow && !held) stretches.push(held === undefined ? {} : { from: version })
    if (!holdsNow && held) Object.assign(stretches.at(-1) ?? {}, { before: version })
    held = holdsNow
  }
  return stretches
}

/** With these two operators, 2.48 means the same as 2.48.0. */
function writeBound(operator: '>=' | '<', version: string | undefined): string {
  return version === undefined ? '' : operator + version.replace(/\.0$/, '')
}
