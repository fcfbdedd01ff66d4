import { closest, distance } from 'fastest-levenshtein'

/** A wrong call, a bad config or an unavailable platform. Its message names the cause and the mend. */
export class UsageError extends Error {
  override name = 'UsageError'
}

/** A sentence to add to a message, or nothing when no candidate is near. */
export function suggest(word: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return ''
  const nearest = closest(word, [...candidates])
  return distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, word.length / 2) ? ` Did you mean "${nearest}"?` : ''
}
