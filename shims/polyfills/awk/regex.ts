// Leftmost-longest matching. JavaScript's engine does the work wherever it gives that answer in safe time.
import { Automaton } from './automaton.js'
import { checkSteps, checkTime, abandon, hasBudget } from './budget.js'
import { refuseBadBytes } from './characters.js'
import { isGreedyLongest, mayExplode, toNative } from './native-regex.js'
import { parseRegex } from './parse-regex.js'
import { longestSafeText } from './regex-cost.js'
import type { RegexNode } from './regex-nodes.js'

const mostCompiled = 1000
const stepsToCompileByte = 2000
const compiled = new Map<string, Regex>()

export function toRegex(source: string): Regex {
  let regex = compiled.get(source)
  if (regex) return regex
  if (compiled.size >= mostCompiled) compiled.clear()
  regex = new Regex(source)
  compiled.set(source, regex)
  return regex
}

/** What a source means depends on the dialect, so a new run starts afresh. */
export function forgetRegexes(): void {
  compiled.clear()
}

export class Regex {
  readonly source: string
  /** Where the last match that `find` found ends. */
  end = 0
  readonly #tree: RegexNode
  readonly #native: RegExp
  readonly #greedyIsLongest: boolean
  readonly #mayExplode: boolean
  /** Under a budget, JavaScript's engine gets no longer text than this, since nothing can stop it. */
  readonly #longestSafeText: number | undefined
  #automaton: Automaton | undefined
  #searcher: Automaton | undefined

  constructor(source: string) {
    checkSteps(source.length * stepsToCompileByte)
    this.source = source
    this.#tree = parseRegex(source)
    this.#native = new RegExp(toNative(this.#tree), 'g')
    this.#greedyIsLongest = isGreedyLongest(this.#tree)
    this.#mayExplode = mayExplode(this.#tree)
    this.#longestSafeText = hasBudget() ? longestSafeText(this.#tree) : undefined
  }

  test(text: string): boolean {
    refuseBadBytes(text, start => this.stopsWithin(start))
    return this.#search(text)
  }

  /** Whether a search is over before the end of the text, whatever may follow. */
  stopsWithin(text: string): boolean {
    return this.find(text, 0) >= 0 && this.end < text.length
  }

  #search(text: string): boolean {
    if (this.#mayExplode || this.#isTooLong(text, 0)) {
      this.#searcher ??= new Automaton(anywhere(this.#tree))
      return this.#searcher.longestEnd(text, 0) >= 0
    }
    this.#native.lastIndex = 0
    return this.#native.test(text)
  }

  /** The start of the first match at or after `from`, or -1. */
  find(text: string, from: number): number {
    if (this.#mayExplode || this.#isTooLong(text, from)) {
      for (let start = from; start <= text.length; start++) {
        this.end = this.#dfa().longestEnd(text, start)
        if (this.end >= 0) return start
      }
      return -1
    }
    this.#native.lastIndex = from
    const match = this.#native.exec(text)
    if (!match) return -1
    this.end = this.#greedyIsLongest ? this.#native.lastIndex : this.#dfa().longestEnd(text, match.index)
    return match.index
  }

  /** Like `find`, for a separator: an empty match doesn't count. */
  findNonEmpty(text: string, from: number): number {
    let start = this.find(text, from)
    while (start >= 0 && this.end === start) start = this.find(text, start + 1)
    return start
  }

  /** Whether more text could lengthen the match at `start`. */
  couldGrow(text: string, start: number): boolean {
    this.#dfa().longestEnd(text, start)
    return this.#dfa().wantsMore
  }

  /** The whole of a match that `find` found, then what each group matched. */
  groups(text: string, start: number, end: number): readonly (string | undefined)[] {
    if (this.#isTooLong(text, start)) abandon()
    this.#native.lastIndex = start
    const greedy = this.#native.exec(text)
    if (greedy?.[0].length === end - start) return greedy
    const exact = new RegExp(`(?:${this.#native.source})(?=[^]{${text.length - end}}$)`, 'y')
    exact.lastIndex = start
    return exact.exec(text) ?? [text.slice(start, end)]
  }

  #isTooLong(text: string, from: number): boolean {
    if (this.#longestSafeText === undefined) return false
    checkTime()
    return text.length - from > this.#longestSafeText
  }

  #dfa(): Automaton {
    return (this.#automaton ??= new Automaton(this.#tree))
  }
}

/** Lets a match begin at any position, so that one pass tells whether there is one. */
function anywhere(tree: RegexNode): RegexNode {
  return { kind: 'sequence', items: [parseRegex('.*'), tree] }
}
