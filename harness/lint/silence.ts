// Comments that silence findings: "# shport-lint: ignore [RULE,...]" and "# shport-lint: ignore-file [RULE,...]".

const comment = /(?:^|\s)#\s*shport-lint:\s*ignore(-file)?(?![\w-])((?:[\s,]+[^\s,]+\/[^\s,]+)*)/

/** A comment speaks of its own line, or if it stands alone, of the next line of code. */
export function readSilencers(text: string): (rule: string, line: number) => boolean {
  const lines = text.includes('shport-lint:') ? text.split('\n') : []
  const silencers = lines.flatMap((written, index) => {
    const [found, isForFile, rules = ''] = comment.exec(written) ?? []
    if (!found) return []
    const line = 1 + lines.findIndex((other, at) => at >= index && !/^\s*(?:#|$)/.test(other))
    return [{ line: isForFile ? undefined : line, rules: rules.split(/[\s,]+/).filter(Boolean) }]
  })
  return (rule, line) => silencers.some(silencer => (silencer.line ?? line) === line && (silencer.rules.length === 0 || silencer.rules.includes(rule)))
}
