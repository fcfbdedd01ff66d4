// Keeps the host's own scripts working where the programs that they name by path have moved. A real system's packages
// are patched in the same way.
import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasShebang, listFolder, readStart, tryRealPath, tryStat } from '../../base/file-system.js'
import { remember } from '../host/cache.js'
import { listProgramFolders } from '../host/programs.js'
import type { Enforcement, MakeFolder } from './enforcement.js'
import { isInProject, type PlatformPlan } from './plan.js'
import type { Bind } from './root-tree.js'

export type Relocate = Enforcement['relocate']

const helperFolders = ['/usr/lib/git-core', '/usr/libexec/git-core', '/usr/local/libexec/git-core']
const programPath = /\/(?<![\w./})]\/)(?:usr\/(?:local\/)?)?s?bin\/[\w+-]+(?:\.[\w+-]+)*/g
/** GNU's getopt takes options of its own. A package that needs it is given it, though the system's is another. */
export const gnuGetopt = 'getopt'
const namedProgram = new RegExp(`${programPath.source}|(?<![\\w./$-])${gnuGetopt}(?= +-)`, 'g')
const largestScript = 8 * 1024 * 1024

/** Writes a patched copy of each script that needs one. Each is to be mounted over the host's. */
export function patchHostScripts(plan: PlatformPlan, relocate: Relocate, makeFolder: MakeFolder): Bind[] {
  const copies = makeFolder()
  // What the project's own scripts name is what is being tested.
  const stale = listNamedPaths([...listProgramFolders(plan.path), ...helperFolders]).filter(
    ([script, paths]) =>
      paths.some(path => relocate(path) !== path) && !isInProject(plan, script) && hasShebang(script),
  )
  return stale.map(([script], index) => {
    writePatched(script, join(copies.outside, String(index)), relocate)
    return { source: join(copies.inside, String(index)), target: script }
  })
}

export function writePatched(script: string, copy: string, relocate: Relocate): void {
  const [text, payload] = readScript(script)
  const patched = text.replace(namedProgram, path => Buffer.from(relocate(path)).toString('latin1'))
  writeFileSync(copy, patched + payload, 'latin1')
  chmodSync(copy, (tryStat(script)?.mode ?? 0o755) & 0o755)
}

/** Each script's real path, with the programs that it names. Installing or removing one changes its folder. */
function listNamedPaths(folders: readonly string[]): [string, string[]][] {
  const scan = (): string => {
    const programs = folders.flatMap(folder =>
      listFolder(folder).flatMap(name => tryRealPath(join(folder, name)) ?? []),
    )
    const scripts = [...new Set(programs)].filter(
      path => hasShebang(path) && (tryStat(path)?.size ?? 0) < largestScript,
    )
    const named = scripts.map(script => [script, [...new Set(readScript(script)[0].match(namedProgram))]] as const)
    // Every system has these two.
    const isTelling = (path: string): boolean => path !== '/bin/sh' && path !== '/usr/bin/env'
    return JSON.stringify(named.filter(([, paths]) => paths.some(isTelling)))
  }
  return JSON.parse(remember('programs in scripts', folders, scan)) as [string, string[]][]
}

/** The text, and the archive that may follow its #! line. */
function readScript(script: string): [text: string, payload: string] {
  const whole = readStart(script, largestScript).toString('latin1')
  const end = whole.includes('\0') ? whole.indexOf('\n') : whole.length
  return [whole.slice(0, end), whole.slice(end)]
}
