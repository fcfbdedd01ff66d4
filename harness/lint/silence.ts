// Comments that silence findings: "# shport-lint: ignore [RULE,...]" and "# shport-lint: ignore-file [RULE,...]".

const comment = /(?:^|\s)#\s*shport-lint:\s*ignore(-file)?(?![\w-])((?:[\s,]+[^\s,]+\/[^\s,]+)*)/
const wholeFile = -1
const everyRule = '*'

/** A comment speaks of its own line, or if it stands alone, of the next line of code. */
export function readSilencers(text: string): (rule: string, line: number) => boolean {
  const lines = text.includes('shport-lint:') ? text.split('\n') : []
  const rulesByLine = new Map<number, Set<string>>()
  let nextCode = 0
  for (const [index, written] of [...lines.entries()].reverse()) {
    if (!/^\s*(?:#|$)/.test(written)) nextCode = index + 1
    const [found, isForFile, rules = ''] = comment.exec(written) ?? []
    if (!found) continue
    const line = isForFile ? wholeFile : nextCode
    const silenced = rulesByLine.get(line) ?? new Set<string>()
    for (const rule of rules.match(/[^\s,]+/g) ?? [everyRule]) silenced.add(rule)
    rulesByLine.set(line, silenced)
  }
  return (rule, line) =>
    [wholeFile, line].some(place => rulesByLine.get(place)?.has(rule) || rulesByLine.get(place)?.has(everyRule))
}
