// Picks the results out of a verbose log of Git's family, where a test's own output may look like TAP.
// A result is known by its number and by the title that announced it. Where it stands tells less: under
// --verbose-log it comes through tee, so it may arrive late, or in the middle of another line.

// "of 1007.3" has the script's number and the case's. Our own library gives only the second, and old ones neither.
const announcement =
  /(?:expecting success|(?:expecting|checking)(?: a)? known breakage)(?: of (\S{1,200}\.|)(\d+) '(.*)|:)/
const firstAnnouncement = new RegExp(`^${announcement.source}`, 'm')

interface Result {
  line: string
  /** What was printed before it. */
  output: string[]
}

export function isVerboseLog(text: string): boolean {
  return firstAnnouncement.test(text)
}

/** Answers with plain TAP, in which a failure is followed by what it printed. */
export function siftVerboseLog(text: string): string {
  const script = firstAnnouncement.exec(text)?.[1]
  const titles = new Map<number, string>()
  const results: Result[] = []
  let output: string[] = []
  let unanswered = 0

  for (const line of text.split('\n').map(line => line.trimEnd())) {
    const next = findResult(line, results.length + 1, titles)
    // Old libraries announce no number, so there a case that ran has to answer an announcement.
    if (next && (script !== undefined || unanswered > 0 || isSkip(next))) {
      if (!isSkip(next)) unanswered = Math.max(0, unanswered - 1)
      results.push({ line: next, output })
      output = []
      continue
    }
    const last = results.at(-1)
    // The earlier one was printed by the test itself.
    if (last && unanswered === 0 && repeats(line, last, results.length, titles))
      results[results.length - 1] = { line, output: [...last.output, last.line, ...output.splice(0)] }
    else output.push(line)

    const announced = findAnnouncement(line, script)
    if (!announced || titles.has(Number(announced[2]))) continue
    if (announced[2]) titles.set(Number(announced[2]), announced[3] ?? '')
    unanswered += 1
  }
  return writeTap(results, output, unanswered === 0)
}

/** One of another script is from a suite that the test itself ran. */
function findAnnouncement(line: string, script: string | undefined): RegExpExecArray | undefined {
  const announced = announcement.exec(line)
  if (!announced || announced[1] !== script) return undefined
  return script !== undefined || announced.index === 0 ? announced : undefined
}

function repeats(line: string, last: Result, number: number, titles: ReadonlyMap<number, string>): boolean {
  return !isSkip(last.line) && line.includes('ok ') && findResult(line, number, titles) === line
}

/** `rest` follows the last result. A plan there counts only if every case that was announced has its result. */
function writeTap(results: readonly Result[], rest: readonly string[], isAllAnswered: boolean): string {
  const plan = isAllAnswered ? rest.findLast(line => /^1\.\.\d+(?: |$)/.test(line)) : undefined
  const closing = plan ? [...rest.filter(line => line.startsWith('# SKIP ')), plan] : rest.map(asRemark)
  const points = results.flatMap(({ line, output }) =>
    line.startsWith('not ') ? [line, ...output.map(asRemark)] : [line],
  )
  return [...points, ...closing].join('\n')
}

function findResult(line: string, number: number, titles: ReadonlyMap<number, string>): string | undefined {
  const at = line.indexOf(`ok ${number} `)
  if (at < 0) return undefined
  const start = line.endsWith('not ', at) ? at - 'not '.length : at
  const result = line.slice(start)
  const announced = titles.get(number)
  if (announced === undefined) return start === 0 || (isSkip(result) && result.endsWith(')')) ? result : undefined
  // A shell's trace, or the test's own source, may quote the line.
  if (/^\++ |(?:echo|printf|grep) +["']?$/.test(line.slice(0, start))) return undefined
  const title = result
    .replace(/^(?:not )?ok \d+ -/, '')
    .replace(/ # TODO known breakage(?: vanished)?$/, '')
    .trim()
  // Only the first line of a title is on either line.
  const rest = announced.trimStart().startsWith(title) ? announced.trimStart().slice(title.length) : undefined
  return rest !== undefined && /^\s*(?:':|$)/.test(rest) ? result : undefined
}

function isSkip(result: string): boolean {
  return /^ok \d+ # skip /.test(result)
}

function asRemark(line: string): string {
  return `#\t${line}`
}
