// Where the tests' frameworks and libraries come from, when a plain checkout does not have them.
import { join, relative, resolve } from 'node:path'
import { isFile, isInside } from '../../base/file-system.js'
import type { SuiteKind } from '../../reports/model.js'
import type { TestFile } from '../adapters/test-file.js'
import { listDependencies, systemBatsLibraries } from '../select/dependencies.js'
import { readSource, SourceReader } from '../shell/sources.js'
import { asksRegistryForShport, isOutside, readDependencies } from './install.js'
import { frameworkPackages } from './packages.js'

export interface Libraries {
  /** Whether a job has to check the submodules out. */
  submodules: boolean
  /** The folders whose package.json a job has to install, from the repository's top. */
  npmFolders: string[]
  /** The kinds whose framework those two bring. */
  pinnedKinds: SuiteKind[]
  /** Debian's, for bats_load_library. */
  packages: string[]
}

export const noLibraries: Libraries = { submodules: false, npmFolders: [], pinnedKinds: [], packages: [] }

const packagedBatsLibraries = ['bats-assert', 'bats-file', 'bats-support']
const testToolName = /bats|shunit|shellspec|bash_?unit|sharness/i
const inNpmPackage = /^(.*?)\/node_modules\/((?:@[^/]+\/)?[^/]+)/

/** It also works in a clone that has neither its submodules nor its node_modules yet. */
export function findLibraries(files: readonly TestFile[], top: string, root: string): Libraries {
  const reader = new SourceReader()
  const listUsed = (file: TestFile): string[] => [...listDependencies(file, root, reader), file.ownCopy ?? []].flat()
  const used = [...new Set(files.flatMap(listUsed))]
  const submodules = listSubmodules(top)
  const isInSubmodule = (path: string): boolean => submodules.some(folder => isInside(path, folder))
  const canInstall = (folder: string): boolean =>
    !isOutside(top, folder) && !asksRegistryForShport(folder) && Object.keys(readDependencies(folder)).length > 0

  const kinds = [...new Set(files.map(({ kind }) => kind))].filter(kind => frameworkPackages.has(kind))
  const findPinning = (kind: SuiteKind): string[] =>
    [root, top].filter(folder => canInstall(folder) && kind in readDependencies(folder))
  const listOwners = (paths: readonly string[]): string[] =>
    [...new Set(paths.flatMap(path => findNpmOwner(path) ?? []))].filter(canInstall)
  const getsOwnCopy = ({ kind, ownCopy }: TestFile): boolean =>
    ownCopy === undefined ? findPinning(kind).length > 0 : isInSubmodule(ownCopy) || listOwners([ownCopy]).length > 0

  const npmFolders = new Set([...listOwners(used), ...kinds.flatMap(findPinning)])
  return {
    // Others are left alone, since they may be large, or closed to the job.
    submodules: used.some(isInSubmodule) || submodules.some(folder => testToolName.test(relative(top, folder))),
    npmFolders: [...npmFolders].map(folder => relative(top, folder) || '.').sort(),
    pinnedKinds: kinds.filter(kind => files.filter(file => file.kind === kind).every(getsOwnCopy)),
    packages: packagedBatsLibraries.filter(name => used.some(path => isInside(path, join(systemBatsLibraries, name)))),
  }
}

/** The folder whose package.json brings the file. A path that is not there may be only a place where it was sought. */
function findNpmOwner(path: string): string | undefined {
  const [, folder, name = ''] = inNpmPackage.exec(path) ?? []
  return folder && (isFile(path) || name in readDependencies(folder)) ? folder : undefined
}

function listSubmodules(top: string): string[] {
  const lines = readSource(join(top, '.gitmodules')).text.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)
  return [...lines].map(([, path = '']) => resolve(top, path))
}
