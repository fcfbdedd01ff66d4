// A piece of shell code while it is being edited. No edit adds or drops a line end, so every line keeps its number.
import type { BashQuirkId } from '../../../tools/bash.js'
import { applyEdits, replace, type Edit } from '../../../../base/edit.js'

export interface Span {
  pos: number
  end: number
}

/** A place where the code differs in bash 3.2, or may with some values. */
export interface Difference extends Span {
  id: BashQuirkId
  /** It strikes when the command is read, and not when the place is reached. */
  isSyntaxError?: boolean
}

export class Draft {
  readonly differences: Difference[] = []
  /** In the order of the text. None overlaps another. */
  readonly #edits: Edit[] = []
  readonly #answers = new Map<RegExp | string, boolean>()

  constructor(
    readonly text: string,
    private readonly lifted: readonly string[],
  ) {}

  /** Records a difference, and says whether to imitate it. */
  shows(id: BashQuirkId, { pos, end }: Span, isSyntaxError = false): boolean {
    this.differences.push({ id, pos, end, isSyntaxError })
    return this.holds(id)
  }

  holds(id: BashQuirkId): boolean {
    return !this.lifted.includes(id)
  }

  /** Many nodes ask the same of the whole text, so the answers are kept. */
  mentions(pattern: RegExp | string): boolean {
    const answer = this.#answers.get(pattern) ?? new RegExp(pattern).test(this.text)
    this.#answers.set(pattern, answer)
    return answer
  }

  /** As the script has it. */
  original({ pos, end }: Span): string {
    return this.text.slice(pos, end)
  }

  /** With the edits that were made inside it. */
  edited(span: Span): string {
    const inner = this.#edits.slice(...this.#findInside(span))
    return applyEdits(
      this.original(span),
      inner.map(edit => ({ ...edit, pos: edit.pos - span.pos })),
    )
  }

  /** Takes the place of the edits inside the span too. */
  replace(span: Span, text: string): void {
    const [first, last] = this.#findInside(span)
    this.#edits.splice(first, last - first, replace(span, text))
  }

  surround(span: Span, before: string, after = ''): void {
    this.replace(span, before + this.edited(span) + after)
  }

  /** For new text that may have fewer lines. They are made up for between `start` and `end`. */
  replaceKeepingLines(span: Span, start: string, end: string): void {
    const missing = countLineEnds(this.original(span)) - countLineEnds(start + end)
    this.replace(span, start + ' \\\n'.repeat(Math.max(0, missing)) + end)
  }

  toString(): string {
    return applyEdits(this.text, this.#edits)
  }

  /** The walk goes forwards, so the span is near the end. */
  #findInside({ pos, end }: Span): [first: number, last: number] {
    const first = this.#edits.findLastIndex(edit => edit.pos < pos) + 1
    const last = this.#edits.findLastIndex(edit => edit.pos < end) + 1
    return [first, Math.max(first, last)]
  }
}

export function countLineEnds(text: string): number {
  return text.split('\n').length - 1
}
