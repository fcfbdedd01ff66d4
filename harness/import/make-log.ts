// Reads the log of "make test" in Git's family, which prints "*** NAME ***" before each file.
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import { splitAtHeadings, type Transcript } from './transcript.js'

const heading = /^\*\*\* (\S+|[^*]+\.(?:t|sh|bash|bats|test)) \*\*\*$/
const failedTarget = /^\w*make(?:\[\d+\])?: (?:\*\*\* )?\[(?:[^\]\n]*: )?([^\]\n]+)\] Error (\d+)/gm

export function splitMakeLog(text: string, label: string): Transcript | undefined {
  if (!text.includes('*** ')) return undefined
  // A plain word, as in "*** prove ***", is a banner.
  const { preamble, sections } = splitAtHeadings(text, label, line =>
    line.startsWith('*** ') && /\w[./]\w/.test(line) ? heading.exec(line) : null,
  )
  if (sections.length === 0) return undefined
  const exits = new Map([...text.matchAll(failedTarget)].map(([, target, status]) => [target, Number(status)]))
  const recordings = sections.map(({ heading: [, name = ''], source, lines }): Recording => {
    const exit = exits.get(name)
    return { name, source, tap: lines.join('\n'), ...(exit !== undefined && { ending: { exit } }) }
  })
  const looksMixedUp = sections
    .slice(0, -1)
    .some(({ heading: [, name], lines }) => !exits.has(name) && !hasResults(lines.join('\n')))
  return { preamble, recordings, ...(looksMixedUp && { warning: 'mixedUp' }) }
}
