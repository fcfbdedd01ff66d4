// -nt and -ot in bash 3.2, which sees no fractions of a second.
import type { Context } from '../../../wrapper/model.js'

const nanosecondsInSecond = 1_000_000_000n

export function isAgeOperator(word: string): boolean {
  return word === '-nt' || word === '-ot'
}

/** The arguments of test, with a comparison that is false in place of each that only a fraction would make true. */
export function compareAges(args: readonly string[], { caller }: Context): string[] | undefined {
  const edited = args.map((word, at) => {
    if (!isAgeOperator(word)) return word
    const [left, right] = [args[at - 1], args[at + 1]].map(path => caller.stat(path ?? '')?.mtimeNs)
    if (left === undefined || right === undefined || left / nanosecondsInSecond !== right / nanosecondsInSecond)
      return word
    return (word === '-nt' ? left > right : left < right) ? '=' : word
  })
  return edited.some((word, at) => word !== args[at]) ? edited : undefined
}
