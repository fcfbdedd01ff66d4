// Which of the project's files go to the far side.
import { execa } from 'execa'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { glob } from 'tinyglobby'
import { isFile, isFolder, isInside, readStart, tryRealPath } from '../../base/file-system.js'
import { decodePath, encodePath } from '../../base/raw-names.js'
import { leaveRepository } from '../config/git-variables.js'
import { describeEntry, type Entry } from './archive.js'
import { summarize } from './link.js'
import { RemoteError } from './plan.js'

export interface Wanted {
  root: string
  /** The platform's `copy`. */
  copy: readonly string[]
  /** What the chosen tests can't run without, even if Git ignores it. */
  needed: readonly string[]
  /** shport's own output. */
  out: string | undefined
  /** The far side builds for itself, and make would take this machine's products for its own. */
  hasSetup: boolean
}

export interface ProjectFiles {
  /** The folder that is copied. Tests reach beyond the root by "..". */
  top: string
  /** Their paths are from the top. A folder comes before what it holds. */
  entries: Entry[]
  /** Programs and objects that seem to have been built here. With a setup, they are not among the entries. */
  compiled: string[]
}

// ELF, Mach-O and a library's archive.
const compiledStart = /^(?:\x7fELF|\xcf\xfa\xed\xfe|!<arch>)/
const npmPackage = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^./][^/]*/
const testFolderName = /^(?:t|tests?|specs?)$/
// These run commands, or hold addresses with passwords in them, and no test needs them.
const leftInGitFolder = ['hooks', 'logs', 'lfs', 'worktrees', 'FETCH_HEAD', 'config.worktree', 'index.lock']
const neededGitSetting = /^\s*(?:\[|(?:repositoryformatversion|bare|worktree|objectformat|refstorage)\s*=)/i
const neededGitSection = /^\s*\[(?:core|extensions)\]\s*$/im

export async function listProjectFiles({ root, copy, needed, out, hasSetup }: Wanted): Promise<ProjectFiles> {
  const repository = await findRepository(root)
  const isBelowProject = testFolderName.test(basename(root)) && !holdsOtherThings(dirname(root))
  const top = repository ?? (isBelowProject ? dirname(root) : root)
  const barred = (await Promise.all(copy.filter(isBar).map(entry => expand(entry.slice(1), root)))).flat()
  const listing = new Listing(top, new Set(out === undefined ? barred : [...barred, out]))
  if (repository) await listing.addRepository(top)
  else if (!holdsOtherThings(top)) listing.addWhole(top)
  for (const entry of copy.filter(entry => !isBar(entry))) {
    const sources = await expand(entry, root)
    if (sources.length === 0 || !sources.every(source => isInside(join(source, '/'), top)))
      throw new RemoteError(`"copy" names ${entry}, which is not in ${top}. Correct it in shport.toml.`)
    for (const source of sources) listing.addNamed(source)
  }
  listing.addNeeded(needed)
  const compiled = new Set(listing.listUnvouched().filter(isCompiled))
  const entries = listing.list().filter(entry => !hasSetup || !compiled.has(entry))
  return { top, entries, compiled: [...compiled].map(({ path }) => path) }
}

function isBar(entry: string): boolean {
  return entry.startsWith('!')
}

/** The entry is a path or a glob. */
async function expand(entry: string, root: string): Promise<string[]> {
  if (existsSync(resolve(root, entry))) return [resolve(root, entry)]
  const matches = await glob(entry, { cwd: root, dot: true, onlyFiles: false, expandDirectories: false })
  return matches.map(match => resolve(root, match))
}

function isCompiled(entry: Entry): boolean {
  return entry.kind === 'file' && compiledStart.test(readStart(entry.source, 7).toString('latin1'))
}

/** A home folder has keys in it, and is never sent whole. */
function holdsOtherThings(folder: string): boolean {
  return [homedir(), tmpdir(), '/tmp'].some(wide => isInside(join(tryRealPath(wide) ?? wide, '/'), folder))
}

/** A project may lie in another's repository, untracked. */
async function findRepository(root: string): Promise<string | undefined> {
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (!existsSync(join(folder, '.git'))) continue
    return folder === root || (await askGit(root, ['--cached'])).length > 0 ? folder : undefined
  }
  return undefined
}

async function askGit(folder: string, flags: readonly string[]): Promise<string[]> {
  const { failed, stdout, stderr, shortMessage } = await execa('git', ['ls-files', '-z', ...flags], {
    cwd: folder,
    env: leaveRepository(process.env),
    extendEnv: false,
    encoding: 'latin1',
    maxBuffer: Infinity,
    reject: false,
  })
  if (failed) throw new RemoteError(`git could not list the files of ${folder}: ${summarize(stderr) || shortMessage}.`)
  const names = stdout.split('\0').filter(Boolean)
  return names.map(name => resolve(folder, decodePath(Buffer.from(name, 'latin1'))))
}

class Listing {
  readonly #entries = new Map<string, Entry>()
  /** What Git tracks, and what the user named. */
  readonly #vouched = new Set<string>()

  constructor(
    private readonly top: string,
    private readonly barred: ReadonlySet<string>,
  ) {}

  list(): Entry[] {
    return [...this.#entries.values()]
  }

  listUnvouched(): Entry[] {
    const isVouched = (source: string): boolean =>
      this.#vouched.has(source) || (source !== this.top && isVouched(dirname(source)))
    return [...this.#entries].filter(([source]) => !isVouched(source)).map(([, entry]) => entry)
  }

  addNamed(source: string): void {
    this.#vouched.add(source)
    this.addWhole(source)
  }

  /** What Git ignores stays: it was built for this machine, or is secret. */
  async addRepository(folder: string): Promise<void> {
    const [tracked, untracked] = await Promise.all([
      askGit(folder, ['--cached']),
      holdsOtherThings(folder) ? [] : askGit(folder, ['--others', '--exclude-standard']),
    ])
    for (const source of tracked) if (!isFolder(source)) this.#vouched.add(source)
    for (const source of [...tracked, ...untracked]) {
      const isSubmodule = this.#add(source)?.kind === 'folder' && existsSync(join(source, '.git'))
      if (isSubmodule) await this.addRepository(source)
    }
    // A linked working tree's leads to a folder that is not copied.
    if (folder !== this.top || isFolder(join(folder, '.git'))) this.addNamed(join(folder, '.git'))
  }

  addWhole(source: string): void {
    if (source !== this.top && this.#add(source)?.kind !== 'folder') return
    const isGitFolder = /\/\.git(?:\/modules\/|$)/.test(source) && isFile(join(source, 'HEAD'))
    for (const name of readFolder(source)) {
      if (isGitFolder && name === 'config') this.#addGitConfig(join(source, name))
      else if (!isGitFolder || !leftInGitFolder.includes(name)) this.addWhole(join(source, name))
    }
  }

  /** A file that npm installed needs the rest of its package. */
  addNeeded(sources: readonly string[]): void {
    const paths = sources
      .flatMap(source => [source, tryRealPath(source) ?? source])
      .filter(source => isInside(source, this.top))
      .map(source => relative(this.top, source))
      .map(path => npmPackage.exec(path)?.[0] ?? path)
    for (const path of new Set(paths)) this.addWhole(join(this.top, path))
  }

  #add(source: string): Entry | undefined {
    const known = this.#entries.get(source)
    if (known || this.barred.has(source) || basename(source) === '.shport') return known
    const parent = dirname(source)
    // Through a link, it would be written wherever that leads.
    if (parent !== this.top && this.#add(parent)?.kind !== 'folder') return undefined
    const entry = describeEntry(source, relative(this.top, source))
    if (entry?.kind === 'link' && isAbsolute(entry.target) && isInside(entry.target, this.top))
      entry.target = relative(parent, entry.target) || '.'
    if (entry) this.#entries.set(source, entry)
    return entry
  }

  /** Git can't open a repository without these few settings. The others may hold a token. */
  #addGitConfig(source: string): void {
    const sections = readFileSync(source, 'utf8').split(/^(?=\s*\[)/m)
    const lines = sections.filter(section => neededGitSection.test(section)).flatMap(section => section.split('\n'))
    const text = `${lines.filter(line => neededGitSetting.test(line)).join('\n')}\n`
    this.#entries.set(source, { kind: 'text', path: relative(this.top, source), text })
  }
}

export function readFolder(folder: string): string[] {
  return readdirSync(encodePath(folder), 'buffer').map(decodePath).sort()
}
