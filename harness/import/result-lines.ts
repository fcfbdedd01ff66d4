// A quick look for test results, to tell a log from other text. harness/tap does the reading.
const resultLine =
  /^(?:(?:not )?ok(?: \d| - |$)|1\.\.\d+\s*(?:#|$)|Bail out!|TAP version \d|\* +(?:ok|skip|FAIL|still broken|FIXED) \d+:)/m

export function hasResults(text: string): boolean {
  return resultLine.test(text)
}
