/** Stands in a word for whatever only a run could tell, such as a variable's value. No tool gives it a meaning. */
export const unknown = '\x1a'

export function isKnown(text: string): boolean {
  return !text.includes(unknown)
}
