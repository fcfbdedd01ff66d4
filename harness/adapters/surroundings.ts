// What the folders around a test file say about it. Each folder is looked at once.
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { hasRunBit, hasShebang, isFile, isInside } from '../../base/file-system.js'
import { readSource, SourceReader } from '../shell/sources.js'
import { readMakefile, type AutomakeTests } from './automake.js'

export const urchinHooks = ['setup_dir', 'setup', 'teardown', 'teardown_dir']

const holders = ['.', 'bin', 'lib', 'libs', 'test_helper', 'vendor', 'deps', 'third_party', 'tools', 'test', 'tests']

export class Surroundings {
  readonly reader = new SourceReader()
  readonly #known = new Map<string, unknown>()

  constructor(readonly root: string) {}

  /** The project's own copy of a framework's program: the nearest, in the usual places. */
  findOwnCopy(program: string, file: string): string | undefined {
    const places = [program, `${program}/${program}`, `${program}/bin/${program}`, `${program}-core/bin/${program}`]
    return this.#findAbove(file, program, folder => {
      const vendored = holders.flatMap(holder => places.map(place => join(folder, holder, place)))
      return [...vendored, join(folder, 'node_modules', '.bin', program)].find(hasShebang)
    })
  }

  /** The nearest folder that holds a file of this name. */
  findFolderWith(name: string, file: string): string | undefined {
    return this.#findAbove(file, `with ${name}`, folder => (isFile(join(folder, name)) ? folder : undefined))
  }

  /** The nearest Makefile.am that has tests in the file's folder. */
  findAutomake(file: string): AutomakeTests | undefined {
    return this.#once(`automake ${dirname(file)}`, () =>
      this.#listFoldersAbove(file)
        .map(folder => this.readAutomake(folder))
        .find(makefile => makefile?.tests.some(test => dirname(test) === dirname(file))),
    )
  }

  readAutomake(folder: string): AutomakeTests | undefined {
    return this.#once(`makefile ${folder}`, () => readMakefile(folder))
  }

  /** For one of urchin's tests, the folders whose hooks it needs, outermost first. */
  findUrchinFolders(file: string): string[] | undefined {
    if (!hasRunBit(file)) return undefined
    // At a project's top, "setup" is no test's.
    const folders = this.#listFoldersAbove(file)
      .filter(folder => isInside(folder, this.root) || /test/i.test(basename(folder)))
      .filter(folder => !existsSync(join(folder, '.git')))
    const hooks = folders.flatMap(folder =>
      this.#once(`hooks ${folder}`, () => urchinHooks.filter(name => hasRunBit(join(folder, name)))),
    )
    // Beside test-*.sh, a lone "setup" is likelier to be run once, by hand.
    const isUrchin = hooks.some(name => name !== 'setup' || !/\.(?:ba)?sh$/.test(file)) || this.#dependsOnUrchin()
    return isUrchin ? folders.reverse() : undefined
  }

  #dependsOnUrchin(): boolean {
    return this.#once('urchin', () => /"urchin"\s*:/.test(readSource(join(this.root, 'package.json')).text))
  }

  #findAbove(file: string, question: string, look: (folder: string) => string | undefined): string | undefined {
    return this.#listFoldersAbove(file)
      .map(folder => this.#once(`${question} ${folder}`, () => look(folder)))
      .find(Boolean)
  }

  /** Nearest first, up to the top of the repository. With none, up to the root: what lies above is someone else's. */
  #listFoldersAbove(file: string): string[] {
    return this.#once(`above ${dirname(file)}`, () => {
      const all = [dirname(file)]
      for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) all.push(dirname(folder))
      const top = all.findIndex(folder => !isInside(folder, this.root) && existsSync(join(folder, '.git')))
      const last = top >= 0 ? top : Math.max(all.indexOf(this.root), 0)
      return all.slice(0, last + 1)
    })
  }

  #once<T>(key: string, make: () => T): T {
    if (!this.#known.has(key)) this.#known.set(key, make())
    return this.#known.get(key) as T
  }
}
