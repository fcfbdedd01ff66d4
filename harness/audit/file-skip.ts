// Finds where a file skips all its cases, or all the rest, for want of one of the tool's own prerequisites.
import type { Evidence } from './evidence.js'
import { listOuterLines } from './script.js'

const linesToSkip = 4

export function locateFileSkip({
  file,
  script,
  absent,
  ownGuards,
  show,
}: Evidence): { file: string; line?: number } | undefined {
  const lines = script.sources.slice(0, 1).flatMap(listOuterLines)
  const index = lines.findIndex(
    (text, start) =>
      text.split(/[\s,;'"]+/).some(word => ownGuards.includes(word)) &&
      /\b(?:test_have_prereq|skip_all_unless)\b/.test(text) &&
      /\b(?:skip_all|test_done)/.test(
        lines
          .slice(start, start + linesToSkip)
          .join('\n')
          .split(/\bfi\b/, 1)[0] ?? '',
      ),
  )
  if (index >= 0) return { file: show(file.absolutePath), line: index + 1 }
  // The skip is in a library.
  return absent.run.status === 'skip' ? { file: show(file.absolutePath) } : undefined
}
