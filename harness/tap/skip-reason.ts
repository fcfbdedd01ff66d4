// Finds the prerequisites that a skip's reason names.

// Git's form, "missing B,A of A,HAVE,B", is the whole reason or stands in parentheses at its end.
const missingClause = /(?:^|\()missing (\S+?)(?: of \S+?)?\)?$/

// In free text, "missing calculator" is not a prerequisite's name.
const conventionalName = /^!?(?:[A-Z][A-Z0-9_]*|[\w.+-]+[<>=][\d.<>=]+)$/

/** Sorted, since libraries list them in different orders. */
export function findMissingPrereqs(reason: string, source: 'library' | 'free text'): string[] {
  const names = missingClause.exec(reason)?.[1]?.split(',').filter(Boolean) ?? []
  if (source === 'free text' && !names.every(name => conventionalName.test(name))) return []
  return [...new Set(names)].sort()
}
