// Finds a smallest set of differences that causes a failure, with few runs.

/**
 * `candidates` are in order of suspicion, and together are known to cause it. The first `likely` are tried before the others are told apart.
 * Each round halves its way to the shortest start of the list that fails: the last of that is needed.
 */
export async function findSmallest<T>(candidates: readonly T[], likely: number, fails: (on: readonly T[]) => Promise<boolean>): Promise<T[]> {
  const needed: T[] = []
  let rest = candidates
  while (rest.length > 0) {
    let [passing, failing] = [0, rest.length]
    while (failing - passing > 1) {
      const middle = passing < likely && likely < failing ? Math.ceil((passing + likely) / 2) : (passing + failing) >> 1
      if (await fails([...needed, ...rest.slice(0, middle)])) failing = middle
      else passing = middle
    }
    needed.push(rest[failing - 1] as T)
    rest = rest.slice(0, failing - 1)
    if (await fails(needed)) break
  }
  return needed
}
