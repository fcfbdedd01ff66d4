// A log of several test files, each under a heading.
import type { Recording } from './recording.js'

export interface Transcript {
  /** What comes before the first heading. */
  preamble: string
  recordings: Recording[]
  warning?: 'stopsEarly' | 'mixedUp'
  /** Why it can't be imported. */
  refusal?: string
}

export interface Section {
  heading: RegExpExecArray
  /** Where the heading is, as messages name it. */
  source: string
  lines: string[]
}

export function splitAtHeadings(
  text: string,
  label: string,
  matchHeading: (line: string) => RegExpExecArray | null,
): { preamble: string; sections: Section[] } {
  const preamble: string[] = []
  const sections: Section[] = []
  text.split('\n').forEach((line, index) => {
    const heading = matchHeading(line.trimEnd())
    if (heading) sections.push({ heading, source: `${label}:${index + 1}`, lines: [] })
    else (sections.at(-1)?.lines ?? preamble).push(line.trimEnd())
  })
  return { preamble: preamble.join('\n'), sections }
}
