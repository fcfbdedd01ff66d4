// Comments that silence findings: "# shport-lint: ignore [RULE,...]" and "# shport-lint: ignore-file [RULE,...]".

const comment = /(?:^|\s)#\s*shport-lint:\s*ignore(-file)?(?![\w-])((?:[\s,]+[^\s,]+\/[^\s,]+)*)/
// ShellCheck's numbers for what POSIX's sh lacks. SC3043 is local, which scripts excuse wholesale.
const admitsBashism = /^\s*#\s*shellcheck\s.*\bdisable=.*\bSC(?:2039|30(?!43)\d\d)/
const shellRules = 'sh/*'
const wholeFile = -1
const everyRule = '*'

/** A comment speaks of its own line, or if it stands alone, of the next line of code. */
export function readSilencers(text: string): (rule: string, line: number) => boolean {
  const lines = /shport-lint:|shellcheck/.test(text) ? text.split('\n') : []
  const rulesByLine = new Map<number, Set<string>>()
  let nextCode = 0
  for (const [index, written] of [...lines.entries()].reverse()) {
    if (!/^\s*(?:#|$)/.test(written)) nextCode = index + 1
    const [found, isForFile, rules = ''] =
      comment.exec(written) ?? (admitsBashism.test(written) ? ['sh', '', shellRules] : [])
    if (!found) continue
    const places = found === 'sh' ? listBlock(lines, nextCode) : [isForFile ? wholeFile : nextCode]
    for (const line of places) {
      const silenced = rulesByLine.get(line) ?? new Set<string>()
      for (const rule of rules.match(/[^\s,]+/g) ?? [everyRule]) silenced.add(rule)
      rulesByLine.set(line, silenced)
    }
  }
  return (rule, line) =>
    [wholeFile, line].some(place =>
      [rule, rule.replace(/\/.*/, '/*'), everyRule].some(each => rulesByLine.get(place)?.has(each)),
    )
}

/** ShellCheck's comment speaks of a whole command: here, a line and those that are indented under it. */
function listBlock(lines: readonly string[], first: number): number[] {
  const measureIndent = (line: number): number => lines[line - 1]?.search(/\S/) ?? 0
  const isInside = (line: number): boolean => measureIndent(line) < 0 || measureIndent(line) > measureIndent(first)
  const block = [first]
  for (let line = first + 1; isInside(line); line++) block.push(line)
  return block
}
