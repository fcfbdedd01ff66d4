// Matching users' text.

/**
 * `pieces` are what stands between the stars of a pattern.
 * Unlike a regular expression, this can't take exponential time.
 */
export function matchesPieces(pieces: readonly string[], text: string): boolean {
  const [first = '', ...others] = pieces
  const last = others.pop()
  if (last === undefined) return text === first
  if (!text.startsWith(first)) return false
  let position = first.length
  for (const piece of others) {
    position = text.indexOf(piece, position)
    if (position < 0) return false
    position += piece.length
  }
  return text.length - last.length >= position && text.endsWith(last)
}

/** By code unit, so that every machine and locale sorts alike. */
export function compareText(a: string, b: string): number {
  if (a < b) return -1
  return a > b ? 1 : 0
}
