// How a job gets shport. The npm registry does not have it, so nothing here may ask the registry for that name.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { quote } from '../../base/shell-quote.js'
import { decode } from '../../base/decode.js'
import { listFolder, orElse } from '../../base/file-system.js'

export interface Installation {
  /** Shell commands. */
  install: string
  /** The words that start shport after them. */
  shport: string
  /** Why the project gives a job no way to get shport. The commands then say so, and fail. */
  obstacle?: string
}

interface Manifest {
  name?: unknown
  dependencies?: Record<string, unknown>
  devDependencies?: Record<string, unknown>
  optionalDependencies?: Record<string, unknown>
}

export const installAdvice =
  'Commit the tarball that "npm pack" makes of shport as vendor/shport-VERSION.tgz, ' +
  'or give --install COMMAND. Then print the pipeline again.'

const lockFiles = ['package-lock.json', 'npm-shrinkwrap.json']
const tarballName = /^shport-\d[\w.+-]*\.tgz$/
const localSource = /^(?:file:|link:|git\+file:|(?=(?:\.{0,2}|~)\/|[^:]*\.tgz$))/
// A version, a range or a tag has neither of these.
const ownSource = /[/:]|\.tgz$/
const registryAlias = /^npm:shport(?:@|$)/

/** `top` is the repository's, where a job starts, and `root` the project's. */
export function planInstallation(top: string, root: string): Installation {
  const folders = [...new Set([root, top])].filter(folder => !isOutside(top, folder))
  const byManifest = folders.flatMap(folder => installByManifest(top, folder) ?? [])
  return (
    byManifest.find(({ obstacle }) => !obstacle) ??
    installTarball(top, folders) ??
    byManifest[0] ??
    giveUp('no package.json here names it')
  )
}

export function isOutside(top: string, path: string): boolean {
  return /^\.\.(?:\/|$)/.test(relative(top, path))
}

function installByManifest(top: string, folder: string): Installation | undefined {
  const manifest = orElse(() => readManifest(folder), null)
  const source = manifest?.name === 'shport' ? 'file:.' : readDependencies(folder).shport
  if (typeof source !== 'string') return undefined
  if (asksRegistryForShport(folder)) {
    return giveUp('package.json asks the registry for it, where a package of that name is not this one')
  }
  const path = localSource.test(source) ? source.replace(localSource, '') : undefined
  if (path !== undefined && (/^[/~]/.test(path) || isOutside(top, resolve(folder, path)))) {
    return giveUp('package.json takes it from a path that a job would not have')
  }
  const install = installWithNpm(top, folder)
  if (folder === top) return { install, shport: 'npx --no-install shport' }
  return { install, shport: quote(`./${relative(top, folder)}/node_modules/.bin/shport`) }
}

/** The command that installs what the folder's package.json names. */
export function installWithNpm(top: string, folder: string): string {
  const install = lockFiles.some(name => existsSync(join(folder, name))) ? 'npm ci' : 'npm install'
  return folder === top ? install : `(cd ${quote(`./${relative(top, folder)}`)} && ${install})`
}

export function readDependencies(folder: string): Record<string, unknown> {
  const manifest = orElse(() => readManifest(folder), null)
  return { ...manifest?.devDependencies, ...manifest?.dependencies, ...manifest?.optionalDependencies }
}

/** Installing it would run a stranger's package. */
export function asksRegistryForShport(folder: string): boolean {
  const source = readDependencies(folder).shport
  return typeof source === 'string' && (!ownSource.test(source) || registryAlias.test(source))
}

function readManifest(folder: string): Manifest | null {
  return JSON.parse(decode(readFileSync(join(folder, 'package.json'))).text) as Manifest | null
}

function installTarball(top: string, folders: readonly string[]): Installation | undefined {
  const newestFirst = (a: string, b: string): number => b.localeCompare(a, 'en', { numeric: true })
  const listTarballs = (folder: string): string[] =>
    listFolder(folder)
      .filter(name => tarballName.test(name))
      .sort(newestFirst)
      .map(name => join(folder, name))
  const [tarball] = folders.flatMap(folder => [join(folder, 'vendor'), folder]).flatMap(listTarballs)
  if (tarball === undefined) return undefined
  // Without the "./", npm would take the path for a repository on GitHub.
  return { install: `npm install --global ${quote(`./${relative(top, tarball)}`)}`, shport: 'shport' }
}

function giveUp(cause: string): Installation {
  const obstacle = `A job has no way to get shport: it is not on the npm registry, and ${cause}.`
  return { install: `echo ${quote(`${obstacle} ${installAdvice}`)} >&2\nexit 1`, shport: 'shport', obstacle }
}
