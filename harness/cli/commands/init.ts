// shport init
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { configName } from '../../config/load.js'
import { isFolder } from '../../../base/file-system.js'
import { firstTestPath, libraryPath } from '../../host/package-files.js'
import { conventionalFolders } from '../../select/finder.js'

/** Never overwrites a file. */
export function initCommand(): void {
  const folder = conventionalFolders.find(isFolder) ?? 't'
  const files = [
    { path: configName, text: draftConfig(folder), mode: 0o666 },
    { path: join(folder, 'shport-lib.sh'), text: readFileSync(libraryPath, 'utf8'), mode: 0o666 },
    { path: join(folder, 'first.t'), text: readFileSync(firstTestPath, 'utf8'), mode: 0o777 },
  ]
  for (const { path, text, mode } of files) {
    const exists = existsSync(path)
    if (!exists) {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, text, { mode, flag: 'wx' })
    }
    console.log(exists ? `kept     ${path} (it already exists)` : `created  ${path}`)
  }
  console.log(`\nNow try "shport run", or run the test alone with "sh ${join(folder, 'first.t')} -v".`)
}

function draftConfig(folder: string): string {
  return `# The files to run, and the platforms to run them on. "shport platforms" lists more,
# such as macos and busybox.
files = ["${folder}"]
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
