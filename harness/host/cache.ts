// Remembers between commands what the host's programs answered, until they change.
// Asking them is most of the cost of planning a platform.
import { createHash } from 'node:crypto'
import { lstatSync, mkdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { orElse, readStart, tryStat } from '../../base/file-system.js'
import { writeWhole } from '../../base/write-whole.js'
import { libraryPath } from './package-files.js'

const mostKept = 200

/**
 * The answer may depend only on `question`, on `programs` and on this build. A cache that can't be used only costs
 * time.
 */
export function remember(question: unknown, programs: readonly string[], findOut: () => string): string {
  const key = createHash('sha256')
    .update(JSON.stringify([question, [libraryPath, ...programs].map(describeFile)]))
    .digest('hex')
  const file = orElse(() => join(openCacheFolder(), 'answers.json'), undefined)
  const answers = new Map(file ? orElse(() => readAnswers(file), []) : [])
  const known = answers.get(key)
  if (typeof known === 'string') return known
  const answer = findOut()
  // An empty answer may come from a passing fault.
  if (file && answer !== '') {
    const newest = [...answers, [key, answer]].slice(-mostKept)
    orElse(() => writeWhole(file, JSON.stringify(Object.fromEntries(newest))), undefined)
  }
  return answer
}

/** Those of the programs whose first bytes pass a test, which `question` names. */
export function filterByStart(
  question: string,
  programs: readonly string[],
  length: number,
  test: (start: string) => boolean,
): string[] {
  const filter = (): string =>
    JSON.stringify(programs.filter(program => test(readStart(program, length).toString('latin1'))))
  return JSON.parse(remember(question, programs, filter)) as string[]
}

function readAnswers(file: string): [string, unknown][] {
  return Object.entries(JSON.parse(readFileSync(file, 'utf8')) as Record<string, unknown>)
}

function describeFile(path: string): unknown[] {
  const stats = tryStat(path)
  return [path, stats?.ino, stats?.size, stats?.ctimeMs]
}

/** Its answers decide which programs run, so nobody else may write there. */
function openCacheFolder(): string {
  const { XDG_CACHE_HOME: base = '' } = process.env
  const folder = join(isAbsolute(base) ? base : join(homedir(), '.cache'), 'shport')
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const { uid, mode } = lstatSync(folder)
  if (uid !== process.getuid?.() || mode & 0o077) throw new Error('the folder is not private')
  return folder
}
