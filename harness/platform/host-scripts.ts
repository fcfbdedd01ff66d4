// Keeps the host's own scripts working where the programs that they name by path have moved, or bash is another.
// A real system's packages are patched in the same way.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { toBytes } from '../../base/bytes.js'
import { hasShebang, listFolder, orElse, readStart, tryRealPath, tryStat } from '../../base/file-system.js'
import { remember } from '../host/cache.js'
import { listProgramFolders } from '../host/programs.js'
import type { Enforcement, Workbench } from './enforcement.js'
import { isAbsent, isInProject, listAddedFolders, type PlatformPlan } from './plan.js'
import type { Bind } from './root-tree.js'

export type Relocate = Enforcement['relocate']

const helperFolders = [
  '/usr/lib/git-core',
  '/usr/libexec/git-core',
  '/usr/local/libexec/git-core',
  '/usr/libexec/bats-core',
]
const programPath = /\/(?<![\w./})]\/)(?:usr\/(?:local\/)?)?s?bin\/[\w+-]+(?:\.[\w+-]+)*/g
/** GNU's getopt takes options of its own. A package that needs it is given it, though the system's is another. */
export const gnuGetopt = 'getopt'
/** A system may lack these. The host's scripts that ask env for one then get the host's. */
export const envsInterpreters = ['bash', 'perl']
const askedOfEnv = `(?<=^#! ?/usr/bin/env )(?:${envsInterpreters.join('|')})(?!\\S)`
const namedProgram = new RegExp(`${programPath.source}|${askedOfEnv}|(?<![\\w./$-])${gnuGetopt}(?= +-)`, 'g')
const largestScript = 8 * 1024 * 1024
const longestShebang = 256
const namesBash = /^(#![ \t]*)((?:\/usr)?\/bin\/bash)(?!\S)/
/** These run the project's tests in their own shell, which must be the platform's. */
const frameworkName = /^(?:bats(?:-[a-z-]+)?|shunit2|shellspec|bash_?unit)$/

/** Writes a patched copy of each script that needs one. Each is to be mounted over the host's. */
export function patchHostScripts(plan: PlatformPlan, { relocate, locateOriginal, makeFolder }: Workbench): Bind[] {
  const copies = makeFolder()
  const needsPatch = (script: string, paths: readonly string[]): boolean =>
    paths.some(path => relocate(path) !== path) ||
    (paths.some(path => path.endsWith('/bash')) && keepsHostsBash(plan, script))
  // What the project's own scripts name is what is being tested. So is a framework's need of bash.
  const isTested = (script: string): boolean =>
    isInProject(plan, script) || (isAbsent(plan, 'bash') && frameworkName.test(basename(script)))
  const stale = listNamedPaths([
    ...listProgramFolders(plan.path),
    ...helperFolders,
    ...listManagersFolders(plan),
  ]).filter(([script, paths]) => needsPatch(script, paths) && !isTested(script) && hasShebang(script))
  return stale.map(([script], index) => {
    writeEdited(script, join(copies.outside, String(index)), text => {
      const [line = '', mark = '', bash = ''] = (keepsHostsBash(plan, script) && namesBash.exec(text)) || []
      const shebang = line && mark + toBytes(locateOriginal(bash))
      // A #! line has no quoting.
      return /^#!\s*\S+$/.test(shebang)
        ? shebang + patchPaths(text.slice(line.length), relocate)
        : patchPaths(text, relocate)
    })
    return { source: join(copies.inside, String(index)), target: locateOriginal(script) }
  })
}

/** The shims of pyenv, rbenv and their kin start scripts in bash that are not on PATH. */
function listManagersFolders(plan: PlatformPlan): string[] {
  const roots = isAbsent(plan, 'bash') ? plan.path.filter(folder => basename(folder) === 'shims').map(dirname) : []
  return roots.flatMap(root => [
    join(root, 'libexec'),
    ...listFolder(join(root, 'plugins')).map(plugin => join(root, 'plugins', plugin, 'bin')),
  ])
}

export function replacesBash(plan: PlatformPlan): boolean {
  return plan.tools.has('bash') && !isAbsent(plan, 'bash')
}

/** An installed script that names bash by its path was made for the host's. One that asks env takes any. */
export function keepsHostsBash(plan: PlatformPlan, script: string): boolean {
  if (!replacesBash(plan) || frameworkName.test(basename(script))) return false
  const isAdded = listAddedFolders(plan).some(folder => tryRealPath(folder) === tryRealPath(dirname(script)))
  return !isAdded && !isInProject(plan, script) && namesBash.test(readStart(script, longestShebang).toString())
}

export function writePatched(script: string, copy: string, relocate: Relocate): void {
  writeEdited(script, copy, text => patchPaths(text, relocate))
}

/** `edit` gets and gives bytes. */
export function writeEdited(script: string, copy: string, edit: (text: string) => string): void {
  const [text, payload] = readScript(script)
  writeFileSync(copy, edit(text) + payload, 'latin1')
  chmodSync(copy, (tryStat(script)?.mode ?? 0o755) & 0o755)
}

export function patchPaths(text: string, relocate: Relocate): string {
  return text.replace(namedProgram, path => toBytes(relocate(path)))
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
  const whole = orElse(() => readFileSync(script, 'latin1'), '')
  const end = whole.includes('\0') ? whole.indexOf('\n') : whole.length
  return [whole.slice(0, end), whole.slice(end)]
}
