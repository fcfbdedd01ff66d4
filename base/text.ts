// Building blocks for text on a terminal. The HTML page bundles this, so it imports nothing of Node's.

// eslint-disable-next-line no-control-regex
export const terminalEscapes = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-9A-Z]|[=>78])/g

// Printable ASCII with no "#". Most text is, and telling so is far cheaper than cleaning it.
const plainText = /^[ -"$-~]*$/
// Control characters but the tab, Unicode's line breaks, and the marks that change the direction of text.
const unprintable = /(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
const ciCommandMark = /##(?=\w*\[)/g

/** Users' text on one line, with nothing that a terminal or a CI runner would act on. */
export function printable(text: string): string {
  if (plainText.test(text)) return text
  return text.replace(terminalEscapes, '').replace(unprintable, '\ufffd').replace(ciCommandMark, '# #')
}

/**
 * For a finished line that may start with users' text. GitHub takes a leading "::" for a command, as it does "##["
 * anywhere.
 */
export function disarm(line: string): string {
  return line.replace(/^(\s*):(?=:)/, '$1: ')
}

/** With a blank line between those that have any lines. */
export function joinSections(sections: readonly (readonly string[])[]): string {
  return sections
    .filter(lines => lines.length > 0)
    .map(lines => `${lines.map(disarm).join('\n')}\n`)
    .join('\n')
}

export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** Its length without its colours. */
export function measure(text: string): number {
  return text.replace(terminalEscapes, '').length
}

/** Cells may be coloured. */
export function layOutTable(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = []
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, measure(cell))
  }
  const pad = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - measure(cell))
  return rows.map(row => row.map(pad).join('   ').trimEnd())
}

export function shorten(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width - 1)}…` : text
}

/** The first `limit` items, and then a count of the others. */
export function showFirst<Item>(
  items: readonly Item[],
  limit: number,
  show: (item: Item) => string,
  showRest: (count: number) => string,
): string[] {
  return [
    ...items.slice(0, limit).map(item => show(item)),
    ...(items.length > limit ? [showRest(items.length - limit)] : []),
  ]
}
