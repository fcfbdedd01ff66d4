// A regular expression in JavaScript's notation, and what its engine can be trusted with.
import type { RegexNode } from './regex-nodes.js'

const nativeAnchors = { '^': '^', '$': '$', '<': '\\b(?=\\w)', '>': '\\b(?<=\\w)', 'y': '\\b', 'B': '\\B' }
const mostNativeLoops = 3

export function toNative(node: RegexNode): string {
  switch (node.kind) {
    case 'set':
      return toNativeClass(node.members)
    case 'anchor':
      return nativeAnchors[node.anchor]
    case 'group':
      return `(${toNative(node.item)})`
    case 'sequence':
      return node.items.map(toNative).join('')
    case 'choice':
      return `(?:${node.items.map(toNative).join('|')})`
    case 'repeat':
      return `(?:${toNative(node.item)}){${node.min},${node.max === Infinity ? '' : node.max}}`
  }
}

/** With no alternatives and no repeated groups, the greedy match is the longest. */
export function isGreedyLongest(tree: RegexNode): boolean {
  return !listParts(tree).some(node => node.kind === 'choice' || (node.kind === 'repeat' && node.item.kind !== 'set'))
}

/**
 * A backtracking engine may take exponential time over a repeated group that can match in several ways, and nearly as
 * long over many repeats.
 */
export function mayExplode(tree: RegexNode): boolean {
  const loops = listParts(tree).flatMap(node => (node.kind === 'repeat' && node.max > 1 ? [node.item] : []))
  const hasAmbiguousLoop = loops.flatMap(listParts).some(({ kind }) => kind === 'repeat' || kind === 'choice')
  return hasAmbiguousLoop || loops.length > mostNativeLoops
}

function listParts(node: RegexNode): RegexNode[] {
  if ('items' in node) return [node, ...node.items.flatMap(listParts)]
  return 'item' in node ? [node, ...listParts(node.item)] : [node]
}

function toNativeClass(members: Uint8Array): string {
  const escape = (byte: number): string => `\\x${byte.toString(16).padStart(2, '0')}`
  let ranges = ''
  for (let low = members.indexOf(1); low >= 0;) {
    const gap = members.indexOf(0, low)
    const high = gap < 0 ? 255 : gap - 1
    const isOnlyMember = ranges === '' && low === high && !members.includes(1, high + 1)
    if (isOnlyMember) return escape(low)
    ranges += `${escape(low)}-${escape(high)}`
    low = members.indexOf(1, high + 1)
  }
  return `[${ranges}]`
}
