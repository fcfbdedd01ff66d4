// Finds a smallest set that has some effect, with few trials.

export interface Weighted<T> {
  candidate: T
  /** How likely it is to be needed, beside the others. */
  weight: number
}

/**
 * Undefined if not even all of them together suffice. The empty set is known not to.
 * Each round halves its way, by weight, to the shortest start of the list that suffices: the last of that is needed.
 */
export async function findSmallest<T>(
  candidates: readonly Weighted<T>[],
  suffices: (chosen: readonly T[]) => Promise<boolean>,
): Promise<T[] | undefined> {
  const needed: T[] = []
  const sufficesWith = (count: number): Promise<boolean> =>
    suffices([...needed, ...candidates.slice(0, count).map(({ candidate }) => candidate)])
  for (let left = candidates.length; left > 0;) {
    let [tooFew, enough] = [0, left]
    while (enough - tooFew > 1) {
      const middle = tooFew + findMiddle(candidates.slice(tooFew, enough))
      if (await sufficesWith(middle)) enough = middle
      else tooFew = middle
    }
    needed.push((candidates[enough - 1] as Weighted<T>).candidate)
    if (await sufficesWith(0)) return needed
    if (enough === left && !(await sufficesWith(left - 1))) return undefined
    left = enough - 1
  }
  return undefined
}

export function weighAlike<T>(candidates: readonly T[]): Weighted<T>[] {
  return candidates.map(candidate => ({ candidate, weight: 1 }))
}

/** How many from the start make up half of the weight: at least one, and not all. */
function findMiddle(candidates: readonly Weighted<unknown>[]): number {
  let missing = candidates.reduce((sum, { weight }) => sum + weight, 0) / 2
  const past = candidates.findIndex(({ weight }) => (missing -= weight) < -weight / 2)
  return Math.min(Math.max(past, 1), candidates.length - 1)
}
