// Words a set of test files as entries for "files" in shport.toml.
import { basename, dirname, join, relative } from 'node:path'
import { expandToTests } from './expand.js'

const testPrefix = /^(tests?[-_.]).*?(\.\w+)?$/
const testSuffix = /^.+?((?:[-_.](?:tests?|spec))?\.\w+)$/

/** The folder, and what else it takes to find the tests. Each entry is as wide as can be, so that new tests run too. */
export async function listEntries(folder: string, tests: readonly string[], root: string): Promise<string[]> {
  const entries = [folder]
  const covered = new Set(await expandToTests(folder, root))
  const wanted = new Set(tests)
  const tried = new Set(entries)
  for (const test of tests) {
    for (const entry of listWordings(relative(root, test))) {
      if (covered.has(test) || tried.has(entry)) continue
      tried.add(entry)
      const found = await expandToTests(entry, root)
      if (!found.includes(test) || !found.every(path => wanted.has(path))) continue
      entries.push(entry)
      for (const path of found) covered.add(path)
    }
  }
  return entries
}

/** Widest first: its folders, a pattern for its name, and itself. */
function listWordings(path: string): string[] {
  const steps = path.split('/').slice(0, -1)
  const folders = steps.map((_, index) => steps.slice(0, index + 1).join('/'))
  const name = basename(path)
  const pattern = testPrefix.test(name) ? name.replace(testPrefix, '$1*$2') : name.replace(testSuffix, '*$1')
  return [...folders, join(dirname(path), pattern), path]
}
