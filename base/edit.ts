// A change to a script's text. None adds or drops a line end, so every line keeps its number.

export interface Edit {
  pos: number
  /** How many characters it takes the place of. */
  length: number
  text: string
}

export function insert(pos: number, text: string): Edit {
  return { pos, length: 0, text }
}

export function replace({ pos, end }: { pos: number; end: number }, text: string): Edit {
  return { pos, length: end - pos, text }
}

/** Edits of one place apply in the order given. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let copied = 0
  for (const edit of edits.toSorted((a, b) => a.pos - b.pos)) {
    result += text.slice(copied, edit.pos) + edit.text
    copied = Math.max(copied, edit.pos + edit.length)
  }
  return result + text.slice(copied)
}
