import { closest, distance } from 'fastest-levenshtein'
import { printable, shorten } from './text.js'

/** A wrong call, a bad config or an unavailable platform. Its message names the cause and the mend. */
export class UsageError extends Error {
  override name = 'UsageError'
}

/** For a message that quotes a report or a log, whose text a terminal or a CI runner must not act on. */
export function refuse(message: string): UsageError {
  return new UsageError(printable(shorten(message, 2000)))
}

/** A sentence to add to a message, or nothing when no candidate is near. */
export function suggest(word: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return ''
  const nearest = closest(word, [...candidates])
  const isNear = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, word.length / 2)
  return isNear ? ` Did you mean "${nearest}"?` : ''
}
