// What becomes of each option that a grammar accepts. One that no list names is declined, so none is dropped in
// silence, or handed to a GNU tool that reads it otherwise.
import type { SystemName } from '../quirk.js'

/** Each list has blanks between its names. "freebsd:o" is -o on that system alone, and comes before a plain "o". */
export interface Effects {
  /** The host's program reads these the same way. */
  alike?: string
  /** The model gives these their effect, by `respell` or in `translate`. */
  translated?: string
  /** On the real system too, these change nothing that a script could see. A comment says why. */
  inert?: string
  /** Needed only to make an exception of one system. */
  declined?: string
}

export type Effect = keyof Effects

const effectsByName = new WeakMap<Effects, ReadonlyMap<string, Effect>>()

export function findEffect(effects: Effects | undefined, system: SystemName, option: string): Effect {
  if (!effects) return 'declined'
  const byName = effectsByName.get(effects) ?? indexEffects(effects)
  effectsByName.set(effects, byName)
  return byName.get(`${system}:${option}`) ?? byName.get(option) ?? 'declined'
}

export function writeOption(name: string): string {
  return name.length > 1 ? `--${name}` : `-${name}`
}

function indexEffects(effects: Effects): Map<string, Effect> {
  const lists = Object.entries(effects) as [Effect, string][]
  return new Map(lists.flatMap(([effect, names]) => names.split(' ').map(name => [name, effect])))
}
