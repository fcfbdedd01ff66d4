// How long JavaScript's backtracking engine could take over a regular expression, at the worst.
import { longestText, mostStepsAtOnce } from './budget.js'
import type { RegexNode } from './regex-nodes.js'

interface Cost {
  /** In how many ways the node can match at one position. What follows it is tried after each. */
  ways: number
  /** To try them all. */
  steps: number
}

/** The longest text that is sure to be searched within a budget, or -1. */
export function longestSafeText(tree: RegexNode): number {
  for (let length = longestText; length >= 1; length /= 2) {
    if (length * costOf(tree, length).steps <= mostStepsAtOnce) return length
  }
  return -1
}

function costOf(node: RegexNode, length: number): Cost {
  switch (node.kind) {
    case 'set':
    case 'anchor':
      return { ways: 1, steps: 1 }
    case 'group':
      return costOf(node.item, length)
    case 'sequence':
      return node.items.map(item => costOf(item, length)).reduce(followedBy, { ways: 1, steps: 1 })
    case 'choice':
      return node.items.map(item => costOf(item, length)).reduce(orElse)
    case 'repeat': {
      const item = costOf(node.item, length)
      // Beyond the least count, each round must take a byte.
      const rounds = Math.min(node.max, node.min + length)
      const paths = (rounds + 1) * item.ways ** rounds
      return { ways: paths, steps: paths * item.steps }
    }
  }
}

function followedBy(first: Cost, second: Cost): Cost {
  return { ways: first.ways * second.ways, steps: first.steps + first.ways * second.steps }
}

function orElse(first: Cost, second: Cost): Cost {
  return { ways: first.ways + second.ways, steps: first.steps + second.steps }
}
