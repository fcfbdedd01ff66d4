import type { CommandArgument } from 'unbash'
import { unknown } from '../../../unknown.js'

/** What only a run can tell is `unknown`. */
export function readValue(word: CommandArgument): string {
  if (word.type === 'Assignment') return word.text
  const parts = word.parts?.flatMap(part => (part.type === 'DoubleQuoted' ? [...part.parts] : [part]))
  return parts?.map(part => ('value' in part ? part.value : unknown)).join('') ?? word.value
}
