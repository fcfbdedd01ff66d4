// Ties positions in a piece of code to lines of the file.
import type { Code, Span } from './scope.js'

export function indexFile(text: string): Code {
  let lineEnds: number[] | undefined
  return {
    text,
    isFile: true,
    lineAt(position) {
      lineEnds ??= Array.from(text.matchAll(/\n/g), ({ index }) => index)
      return 1 + countBelow(lineEnds, position, end => end)
    },
  }
}

/** `text` is what the shell makes of the word or here-document at `span`. */
export function embedCode(text: string, span: Span, outer: Code): Code {
  return {
    text,
    lineAt(position) {
      const written = outer.text.slice(span.pos, span.end)
      // Unless it was quoted, a backslash and the line end after it are gone from the text.
      const lineEnd = countLineEnds(written) === countLineEnds(text) ? /\n/g : /(?<!\\)(?:\\\\)*\n/g
      const starts = [0, ...[...written.matchAll(lineEnd)].map(match => match.index + match[0].length)]
      return outer.lineAt(span.pos + (starts[countLineEnds(text.slice(0, position))] ?? starts.at(-1) ?? 0))
    },
  }
}

export function countBelow<Item>(sorted: readonly Item[], limit: number, measure: (item: Item) => number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (measure(sorted[middle] as Item) < limit) low = middle + 1
    else high = middle
  }
  return low
}

function countLineEnds(text: string): number {
  return text.split('\n').length - 1
}
