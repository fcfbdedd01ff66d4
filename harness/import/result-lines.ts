// A quick look for test results, to tell a log from other text. harness/tap does the reading.
const resultForms = [
  /(?:not )?ok(?: \d| - |$)/,
  /1\.\.\d+\s*(?:#|$)/,
  /Bail out!|TAP version \d/,
  // The forks of Git's library from before it printed TAP.
  /\* +(?:ok|skip|FAIL|still broken|FIXED) \d+:/,
]
const resultLine = new RegExp(`^(?:${resultForms.map(({ source }) => source).join('|')})`, 'm')

export function hasResults(text: string): boolean {
  return resultLine.test(text)
}
