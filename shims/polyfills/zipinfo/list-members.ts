// Lists the members that the patterns choose, and their totals.
import { type ArchiveFile, signatures } from './archive-file.js'
import { Directory } from './directory.js'
import type { EndRecord } from './end-record.js'
import { describeMember, describeTotals, type Sizes, sizesOf } from './lines.js'
import { longestName, recordedName, unicodeName } from './names.js'
import type { Options } from './options.js'
import type { Output } from './output.js'
import { toMatcher } from './patterns.js'
import { failWith, statuses } from './status.js'

export async function listMembers(
  file: ArchiveFile,
  end: EndRecord,
  start: number,
  options: Options,
  output: Output,
): Promise<void> {
  const included = new Patterns(options.included, options.ignoresCase)
  const excluded = new Patterns(options.excluded, options.ignoresCase)
  const directory = new Directory(file, start)
  const totals: Sizes = { full: 0n, packed: 0n }
  let [seen, listed] = [0, 0]
  let name = ''
  for (let entry; (entry = await directory.next());) {
    seen++
    if (entry.fileNameLength > longestName)
      output.complain(statuses.warning, `the name of member ${seen} is cut to ${longestName} bytes`)
    // Info-ZIP shows a nameless member under the name of the one before.
    if (entry.fileNameLength > 0) name = recordedName(entry)
    const isIncluded = options.included.length === 0 || included.match(name)
    if (!isIncluded || excluded.match(name)) continue
    name = unicodeName(entry) ?? name
    if (options.format) output.print(describeMember(entry, name, options))
    const { full, packed } = sizesOf(entry)
    totals.full += full
    totals.packed += packed
    listed++
  }
  // Without ZIP64, the count has 16 bits, and older tools let it wrap round.
  const recordable = end.isZip64 ? seen : seen % 0x1_0000
  if (recordable !== end.count)
    failWith(statuses.badlyDamaged, `the archive records ${end.count} members, but its directory stops after ${seen}`)

  if (options.hasTotals) output.print(describeTotals(listed, totals))
  for (const pattern of included.unused())
    output.remark(`caution: filename not matched:  ${pattern}`, options.hasTotals)
  for (const pattern of excluded.unused())
    output.remark(`caution: excluded filename not matched:  ${pattern}`, options.hasTotals)
  if (!end.isZip64 && !file.has(signatures.end, directory.position))
    output.complain(statuses.warning, 'there are stray bytes after the directory')
  if (listed === 0) output.raiseStatus(statuses.nothingMatched)
}

/** A name counts as a use of only the first pattern that matches it. */
class Patterns {
  readonly #patterns: { text: string; matches: (name: string) => boolean; isUsed: boolean }[]

  constructor(texts: string[], ignoresCase: boolean) {
    this.#patterns = texts.map(text => ({ text, matches: toMatcher(text, ignoresCase), isUsed: false }))
  }

  match(name: string): boolean {
    const pattern = this.#patterns.find(({ matches }) => matches(name))
    if (pattern) pattern.isUsed = true
    return pattern !== undefined
  }

  unused(): string[] {
    return this.#patterns.filter(({ isUsed }) => !isUsed).map(({ text }) => text)
  }
}
