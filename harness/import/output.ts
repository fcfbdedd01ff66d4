// The end of a saved output, to show beside a failure.
import { removeEscapes } from '../tap/lines.js'
import { Tail } from '../tap/tail.js'

export function readTail(text: string): string | undefined {
  const tail = new Tail()
  for (const line of text.split('\n')) tail.add(removeEscapes(line).trimEnd())
  return tail.read()
}
