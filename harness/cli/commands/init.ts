// shport init
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { isFolder } from '../../../base/file-system.js'
import { UsageError } from '../../../base/usage-error.js'
import { configName, loadProject } from '../../config/load.js'
import { firstTestPath, libraryPath } from '../../host/package-files.js'
import { listEntries } from '../../select/entries.js'
import { conventionalFolders, Finder } from '../../select/finder.js'

/** Never overwrites a file, and never hides a test that a run found before. */
export async function initCommand(): Promise<void> {
  const root = realpathSync('.')
  const folder = conventionalFolders.find(isFolder) ?? 't'
  const [library, firstTest] = [join(folder, 'shport-lib.sh'), join(folder, 'first.t')]
  const paths = [configName, library, firstTest]
  const kept = paths.filter(path => existsSync(path))
  const made = [folder, library, firstTest].filter(path => !existsSync(path))
  const tests = await findTests(root)

  create(library, readFileSync(libraryPath, 'utf8'), 0o666)
  create(firstTest, readFileSync(firstTestPath, 'utf8'), 0o777)
  // The first test changes what a search makes of other scripts, so it has to be there by now.
  const entries = await listEntries(folder, tests, root)
  create(configName, draftConfig(entries), 0o666)

  const stillFound = new Set(await findTests(root))
  const hidden = tests.find(path => !stillFound.has(path))
  if (hidden !== undefined && kept.includes(configName)) {
    for (const path of made) rmSync(path, { recursive: true, force: true })
    throw new UsageError(
      `With ${firstTest} there, a run would no longer find ${relative(root, hidden)}, so nothing was added. ` +
        `Put ${draftFiles(entries)} in ${configName}, and run this again.`,
    )
  }
  for (const path of paths)
    console.log(kept.includes(path) ? `kept     ${path} (it already exists)` : `created  ${path}`)
  console.log(`\nNow try "shport run", or run the test alone with "sh ${firstTest} -v".`)
}

/** A config in a folder above does not count, since the new one takes its place. */
async function findTests(root: string): Promise<string[]> {
  try {
    const project = existsSync(configName) ? await loadProject({}) : { from: root, root, settings: {} }
    return await new Finder(project).findByDefault()
  } catch (error) {
    if (error instanceof UsageError) return []
    throw error
  }
}

function create(path: string, text: string, mode: number): void {
  if (existsSync(path)) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { mode, flag: 'wx' })
}

function draftFiles(entries: readonly string[]): string {
  return `files = [${entries.map(entry => JSON.stringify(entry)).join(', ')}]`
}

function draftConfig(entries: readonly string[]): string {
  return `# The files to run, and the platforms to run them on. "shport platforms" lists more,
# such as macos and busybox.
${draftFiles(entries)}
on = ["host", "no-perl"]

# A platform of your own:
# [platforms.minimal]
# extends = ["busybox", "no-perl"]
# absent = ["bash", "python3"]

# A prerequisite of your own, and the command that probes it:
# [prereqs]
# GPG = "gpg --version"
`
}
