// A DFA, built as it is used. It finds the longest match, where JavaScript's engine finds the first.
import { checkSteps, checkTime } from './budget.js'
import { fail } from './dialect.js'
import type { Anchor, RegexNode } from './regex-nodes.js'

/** A state of the NFA. One with neither members nor an anchor only branches. */
interface Step {
  id: number
  members?: Uint8Array
  anchor?: Anchor
  next: Step[]
}

/** What lies on one side of a position, which is all that an anchor asks. */
type Side = 'edge' | 'word' | 'other'

interface State {
  steps: Step[]
  before: Side
  /** Both are by the next byte, or by `endOfText`. */
  next: (State | undefined)[]
  accepts: Uint8Array
}

const endOfText = 256
const mostStates = 2000
const mostSteps = 500_000
/** In the budget's steps, for one move of the DFA. */
const costOfStep = 200

export class Automaton {
  /** Whether the last scan ran out of text while a longer match was still possible. */
  wantsMore = false
  #stepCount = 0
  readonly #final = this.#step({ next: [] })
  readonly #first: Step
  readonly #states = new Map<string, State>()
  #starts: Partial<Record<Side, State>> = {}

  constructor(tree: RegexNode) {
    this.#first = this.#build(tree, this.#final)
  }

  /** The end of the longest match that begins at `start`, or -1. */
  longestEnd(text: string, start: number): number {
    checkTime()
    const before = sideOf(start === 0 ? endOfText : text.charCodeAt(start - 1))
    let state = (this.#starts[before] ??= this.#state([this.#first], before))
    let end = -1
    let position = start
    for (; position <= text.length && state.steps.length > 0; position++) {
      const byte = position < text.length ? text.charCodeAt(position) : endOfText
      const next: State = state.next[byte] ?? this.#advance(state, byte)
      if (state.accepts[byte]) end = position
      state = next
    }
    this.wantsMore = position > text.length
    return end
  }

  #advance(state: State, byte: number): State {
    checkTime()
    const after = sideOf(byte)
    const reached = new Set(state.steps)
    const moved = new Set<Step>()
    for (const step of reached) {
      if (step.members?.[byte]) for (const next of step.next) moved.add(next)
      const isFree = !step.members && (!step.anchor || isAt(step.anchor, state.before, after))
      if (isFree) for (const next of step.next) reached.add(next)
    }
    state.accepts[byte] = Number(reached.has(this.#final))
    const steps = [...moved].sort((a, b) => a.id - b.id)
    const next = this.#state(steps, after)
    state.next[byte] = next
    return next
  }

  #state(steps: Step[], before: Side): State {
    const key = before + steps.map(step => step.id).join()
    let state = this.#states.get(key)
    if (state) return state
    if (this.#states.size >= mostStates) {
      this.#states.clear()
      this.#starts = {}
    }
    state = {
      steps,
      before,
      next: new Array<State | undefined>(endOfText + 1).fill(undefined),
      accepts: new Uint8Array(endOfText + 1),
    }
    this.#states.set(key, state)
    return state
  }

  /** The step that matches the node and goes on to `next`. */
  #build(node: RegexNode, next: Step): Step {
    switch (node.kind) {
      case 'set':
        return this.#step({ members: node.members, next: [next] })
      case 'anchor':
        return this.#step({ anchor: node.anchor, next: [next] })
      case 'group':
        return this.#build(node.item, next)
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.#build(item, rest), next)
      case 'choice':
        return this.#step({ next: node.items.map(item => this.#build(item, next)) })
      case 'repeat':
        return this.#buildRepeat(node.item, node.min, node.max, next)
    }
  }

  // From the end: the optional rounds, and then the required ones before them.
  #buildRepeat(item: RegexNode, min: number, max: number, next: Step): Step {
    let step = this.#step({ next: [next] })
    if (max === Infinity) {
      step.next.push(this.#build(item, step))
    } else {
      for (let i = min; i < max; i++) step = this.#step({ next: [next, this.#build(item, step)] })
    }
    for (let i = 0; i < min; i++) step = this.#build(item, step)
    return step
  }

  #step(step: Omit<Step, 'id'>): Step {
    checkSteps(this.#stepCount * costOfStep)
    if (this.#stepCount >= mostSteps) fail('a regular expression is too big')
    return { ...step, id: this.#stepCount++ }
  }
}

const sides = Array.from({ length: endOfText }, (_, byte): Side =>
  /\w/.test(String.fromCharCode(byte)) ? 'word' : 'other',
)

function sideOf(byte: number): Side {
  return sides[byte] ?? 'edge'
}

function isAt(anchor: Anchor, before: Side, after: Side): boolean {
  const isBoundary = (before === 'word') !== (after === 'word')
  switch (anchor) {
    case '^':
      return before === 'edge'
    case '$':
      return after === 'edge'
    case '<':
      return isBoundary && after === 'word'
    case '>':
      return isBoundary && before === 'word'
    case 'y':
      return isBoundary
    case 'B':
      return !isBoundary
  }
}
