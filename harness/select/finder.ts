// Finds the test files that the caller, the config or convention names, and remembers what it passed over.
import { join, relative, resolve } from 'node:path'
import { isFile, isFolder, isInside } from '../../base/file-system.js'
import { showRawBytes } from '../../base/raw-names.js'
import { pluralize } from '../../base/text.js'
import { UsageError } from '../../base/usage-error.js'
import { Surroundings } from '../adapters/surroundings.js'
import type { Project } from '../config/load.js'
import type { Settings } from '../config/schema.js'
import { resolveFolderOf } from '../host/programs.js'
import { readSource } from '../shell/sources.js'
import { expandEntry } from './expand.js'
import { searchTop, type Found } from './search.js'
import { findByShownName } from './walk.js'

export interface PassedOver {
  /** From the project's root. One that ends in "/" stands for a whole folder. */
  path: string
  reason: string
}

export const conventionalFolders = ['t', 'test', 'tests', 'suites']
const rarerFolders = ['spec', 'specs', 'testsuite', 'testing', 'Tests']
const defaultPathOption = /^--default-path[ =]+["']?([^"'\n]+)/m
const advice = 'Name the files, use --command, or start a suite with "shport init".'

export class Finder {
  readonly surroundings: Surroundings
  readonly #passedOver = new Map<string, string>()
  readonly #expansions = new Map<string, Promise<Found>>()
  readonly #realFolders = new Map<string, string>()

  constructor(readonly project: Project) {
    this.surroundings = new Surroundings(project.root)
  }

  /** The same for a file however its folder is reached. */
  identify(path: string): string {
    const split = path.lastIndexOf('/') + 1
    const folder = path.slice(0, split)
    // Any name will do, and is cut off again.
    if (!this.#realFolders.has(folder)) this.#realFolders.set(folder, resolveFolderOf(join(folder, '-')).slice(0, -1))
    return `${this.#realFolders.get(folder)}${path.slice(split)}`
  }

  async listMembers(entries: readonly string[]): Promise<Set<string>> {
    const found = await Promise.all(entries.map(entry => this.#expand(entry, this.project.root)))
    return new Set(found.flatMap(({ tests }) => tests).map(path => this.identify(path)))
  }

  async findNamed(paths: readonly string[]): Promise<string[]> {
    const { from, root, settings } = this.project
    const found: string[] = []
    for (const given of paths) {
      const path = resolveFolderOf(findByShownName(resolve(from, given)))
      if (isFile(path)) {
        found.push(path)
        continue
      }
      // Where the config says which of a folder's files are tests, it knows best.
      const configured = await Promise.all(listPatterns(settings).map(pattern => this.#expand(pattern, root)))
      const known = keepInside(configured, path)
      const files = await this.#take(known.tests.length > 0 ? known : await this.#expand(given, from))
      if (files.length === 0) {
        throw new UsageError(
          isFolder(path)
            ? `No test files found in "${given}".${this.#citePassedOver()} ${advice}`
            : `There is no file or folder "${given}". Check the path.`,
        )
      }
      found.push(...files)
    }
    return this.#dropTwins(found)
  }

  async findByDefault(): Promise<string[]> {
    const { root, settings } = this.project
    const patterns = listPatterns(settings)
    const hasCommands = settings.suite?.some(({ command }) => command) ?? false
    const results = patterns.length > 0 || hasCommands ? [] : await this.#searchByConvention()
    for (const pattern of patterns) {
      const result = await this.#expand(pattern, root)
      if (result.tests.length === 0)
        throw new UsageError(
          `No test files found for "${pattern}" in shport.toml. Correct it: paths there are relative to ${root}.`,
        )
      results.push(result)
    }
    const kept = await this.#take(combine(results))
    if (kept.length > 0 || hasCommands) return this.#dropTwins(kept)
    if (results.some(({ tests }) => tests.length > 0))
      throw new UsageError('No test files found: "exclude" in shport.toml leaves none.')
    const searched = conventionalFolders.map(name => `${name}/`).join(', ')
    throw new UsageError(`No test files found in ${searched} under ${root}.${this.#citePassedOver()} ${advice}`)
  }

  listPassedOver(taken: readonly string[]): PassedOver[] {
    const running = new Set(taken.map(path => this.identify(path)))
    return this.#dropTwins([...this.#passedOver.keys()])
      .filter(path => !running.has(this.identify(path)))
      .sort()
      .map(path => ({
        path: showRawBytes(relative(this.project.root, path)) + (path.endsWith('/') ? '/' : ''),
        reason: this.#passedOver.get(path) ?? '',
      }))
  }

  async #searchByConvention(): Promise<Found[]> {
    const { root } = this.project
    const search = (names: readonly string[]): Promise<Found[]> =>
      Promise.all(names.filter(name => isFolder(join(root, name))).map(name => this.#expand(name, root)))
    const usual = await search([...conventionalFolders, ...listSpecFolders(root)])
    if (usual.some(({ tests }) => tests.length > 0)) return usual
    return [...usual, ...(await search(rarerFolders)), await searchTop(root, this.surroundings)]
  }

  #expand(entry: string, base: string): Promise<Found> {
    const key = `${base}\0${entry}`
    const found = this.#expansions.get(key) ?? expandEntry(entry, base, this.surroundings)
    this.#expansions.set(key, found)
    return found
  }

  async #take({ tests, passedOver }: Found): Promise<string[]> {
    const excluded = await this.listMembers(this.project.settings.exclude ?? [])
    const isExcluded = (path: string): boolean => excluded.size > 0 && excluded.has(this.identify(path))
    for (const [path, reason] of passedOver) this.#passedOver.set(path, reason)
    for (const path of tests.filter(isExcluded)) this.#passedOver.set(path, 'shport.toml excludes it')
    return tests.filter(path => !isExcluded(path))
  }

  /** Of the paths that lead to one file, the real one is kept, or else the first. */
  #dropTwins(paths: readonly string[]): string[] {
    const byIdentity = new Map<string, string>()
    for (const path of paths) {
      const identity = this.identify(path)
      if (!byIdentity.has(identity) || identity === path) byIdentity.set(identity, path)
    }
    return [...byIdentity.values()]
  }

  #citePassedOver(): string {
    const all = this.listPassedOver([])
    const [first] = all
    return first ? ` It passed over ${pluralize(all.length, 'file')}, such as ${first.path}: ${first.reason}.` : ''
  }
}

function listPatterns({ files = [], suite = [] }: Settings): string[] {
  return [...files, ...suite.flatMap(group => group.files ?? [])]
}

/** Where ShellSpec would look. */
function listSpecFolders(root: string): string[] {
  const config = join(root, '.shellspec')
  if (!isFile(config)) return []
  return [defaultPathOption.exec(readSource(config).text)?.[1]?.trim() ?? 'spec']
}

function keepInside(results: readonly Found[], folder: string): Found {
  const { tests, passedOver } = combine(results)
  return {
    tests: tests.filter(path => isInside(path, folder)),
    passedOver: new Map([...passedOver].filter(([path]) => isInside(path, folder))),
  }
}

function combine(results: readonly Found[]): Found {
  return {
    tests: results.flatMap(({ tests }) => tests),
    passedOver: new Map(results.flatMap(({ passedOver }) => [...passedOver])),
  }
}
