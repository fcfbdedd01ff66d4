// The options that a tool accepts, on each system and release.
import satisfies from 'semver/functions/satisfies.js'
import type { SystemName } from '../quirk.js'
import type { Target } from '../systems/systems.js'

/** Of several for one system, the first whose `releases` fit is used. */
export type Grammars = Readonly<Partial<Record<SystemName, Grammar | readonly Grammar[]>>>

export interface Grammar {
  releases?: string
  /** As for getopt: "x:" takes a value, and "x::" takes one only if it is attached. */
  short: string
  /** With blanks between them: "name" or "name=" or "name[=]", and then "/x" if it is the same as -x. */
  long?: string
  /** Options may follow operands. Otherwise they end at the first. */
  permutes?: boolean
  /** A number may stand as an option, as in "head -5". */
  takesNumber?: boolean
  /**
   * For an option's letter or long name, the first release that has it. "--" stands for all long options.
   * One that is known only to be missing from OS X 10.10 is given from 10.11: a miss is better than a false alarm.
   */
  since?: Readonly<Record<string, string>>
  /** The exit status of a wrong call. By default, 1. */
  usageStatus?: number
  source: string
}

/** The grammar without the options that came after this release. */
export function findGrammar(grammars: Grammars | undefined, { system, release }: Target): Grammar | undefined {
  const grammar = [grammars?.[system.name] ?? []].flat().find(({ releases = '*' }) => satisfies(release, releases))
  if (!grammar?.since) return grammar
  const { since, short, long = '' } = grammar
  const exists = (name: string): boolean => satisfies(release, `>=${since[name] ?? 0}`)
  const longOptions = long.split(' ').filter(option => exists('--') && exists(option.replace(/[[=/].*/, '')))
  return {
    ...grammar,
    since: undefined,
    short: short.replace(/([^:]):*/g, (option, letter: string) => (exists(letter) ? option : '')),
    long: longOptions.join(' '),
  }
}
