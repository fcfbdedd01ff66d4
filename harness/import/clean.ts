// Takes off what a terminal or a CI added to a log.
import { removeEscapes } from '../tap/lines.js'
import { hasResults } from './result-lines.js'

const clock = String.raw`\d\d?:\d\d:\d\d(?:[.,]\d+)?`
const times = [
  // GitHub Actions, GitLab and Jenkins pipelines
  String.raw`\d{4}-\d\d-\d\d[T ]${clock}(?:Z| ?[+-]\d\d:?\d\d| UTC)?`,
  // ts, whose month is in the user's language
  String.raw`\p{L}{3,5}\.? [ \d]?\d ${clock}`,
  // Jenkins, ts -s and ts -i
  clock,
  // ts %s
  String.raw`\d{10}(?:\.\d+)?`,
].join('|')

// "gh run view --log" puts the job and the step first. GitLab adds a stream, with "+" where a line goes on.
const jobAndStep = String.raw`[^\t]*\t[^\t]*\t`
const stream = String.raw` [\da-f]{2}[OE]`
const afterTime = String.raw`${stream}(?<goesOn>\+)|${stream}(?: |$)|[ \t]|$`
const stamp = new RegExp(String.raw`^(?:${jobAndStep})?\ufeff?(?:\[(?:${times})\]|(?:${times}))(?:${afterTime})`, 'u')

// eslint-disable-next-line no-control-regex
const hiddenMarks = /\x1b\[8mha:[\w/+=]*\x1b\[0m|section_(?:start|end):\d+:[\w.-]+(?:\[[\w=,]*\])?\r/g

export function cleanLog(text: string): string {
  // By line, so that an escape that was never closed can't swallow results.
  const lines = text.replace(hiddenMarks, '').split('\n').map(removeEscapes)
  return (isStamped(lines) ? removeStamps(lines) : lines).join('\n')
}

/** Where the results stand bare, the times are in a test's own output, and must not turn that into results. */
function isStamped(lines: readonly string[]): boolean {
  const stamped = lines.filter(line => stamp.test(line))
  if (stamped.length === 0) return false
  const bareResults = lines.filter(hasResults).length
  return bareResults === 0
    ? 2 * stamped.length > lines.filter(Boolean).length
    : stamped.filter(line => hasResults(line.replace(stamp, ''))).length > bareResults
}

function removeStamps(lines: readonly string[]): string[] {
  // Jenkins puts two spaces after its time. Other indentation has to stay, since it marks a subtest.
  const hasWideGap = lines.every(line => !stamp.test(line) || /^(?: |$)/.test(line.replace(stamp, '')))
  const bare: string[] = []
  for (const line of lines) {
    const match = stamp.exec(line)
    const rest = match ? line.slice(match[0].length + Number(hasWideGap)) : line
    bare.push(match?.groups?.goesOn ? `${bare.pop() ?? ''}${rest}` : rest)
  }
  return bare
}
