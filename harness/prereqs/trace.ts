// Reads the record that our library and hook.sh keep: a line "ASKED;MISSING" for each call of test_have_prereq.
import { readFileSync } from 'node:fs'
import { isFile } from '../../base/file-system.js'

export interface Check {
  asked: string[]
  missing: string[]
}

/** Undefined when nothing kept a record, which also means that nothing could force a prerequisite. */
export function readTrace(path: string): Check[] | undefined {
  if (!isFile(path)) return undefined
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map(line => {
      const [asked = [], missing = []] = line.split(';').map(terms => terms.split(',').filter(Boolean))
      return { asked, missing }
    })
}

/** Each prerequisite's last answer, by name. */
export function listAnswers(checks: readonly Check[]): Record<string, boolean> {
  const answers = new Map<string, boolean>()
  for (const { asked, missing } of checks) {
    for (const term of asked) answers.set(term.replace(/^!/, ''), term.startsWith('!') === missing.includes(term))
  }
  return Object.fromEntries([...answers].sort(([a], [b]) => (a < b ? -1 : 1)))
}
