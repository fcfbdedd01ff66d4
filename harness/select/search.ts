// Searches a folder for test files. Every script there is either taken, or passed over with a reason.
import { basename, dirname, join, relative } from 'node:path'
import { hasRunBit, isFile, readStart } from '../../base/file-system.js'
import { decodePath } from '../../base/raw-names.js'
import { findGitLibrary } from '../adapters/detect.js'
import type { Surroundings } from '../adapters/surroundings.js'
import { readSource, type Source } from '../shell/sources.js'
import { findLoaders } from './loaders.js'
import { hasScriptExtension, isCertainName, isTestName, numberedName, supportFolder } from './names.js'
import { decideRole, type Role } from './roles.js'
import { readFolder, walkFolder, type WalkedPath } from './walk.js'

export interface Found {
  tests: string[]
  /** By path, the reason. A path that ends in "/" stands for a whole folder. */
  passedOver: Map<string, string>
}

const numberedDataFolder = /^t\d{3,}|^(?:lib-.*|perf)$/
const wholeGitTest = /^\. \.\/test-lib\.sh$[^]*^test_done$/m
const testFolderName = /test|^(?:t|suites|spec)$/i
const noSignOfTest = "it has no test's name, and prints no plan"

export async function searchFolder(folder: string, surroundings: Surroundings): Promise<Found> {
  const entries = walkFolder(folder).filter(({ path }) => path.endsWith('/') || isScript(path, surroundings))
  const roles = await decideRoles(barDataFolders(entries, folder), folder, surroundings)
  return addUnbuilt(collect(roles, judgePlainScripts(folder, roles, surroundings.root)), folder, surroundings)
}

function addUnbuilt(found: Found, folder: string, surroundings: Surroundings): Found {
  for (const path of surroundings.readAutomake(folder)?.tests ?? []) {
    if (!isFile(path)) found.passedOver.set(path, 'Makefile.am lists it, and it has not been built')
  }
  return found
}

/** A small project keeps its tests at its top, among other scripts. There only a test's name counts. */
export async function searchTop(root: string, surroundings: Surroundings): Promise<Found> {
  const named = readFolder(root)
    .map(({ name }) => join(root, decodePath(name)))
    .filter(path => isFile(path) && hasScriptExtension(path) && isTestName(basename(path)))
  const listed = surroundings.readAutomake(root)?.tests.filter(isFile) ?? []
  const entries = [...new Set([...named, ...listed])].map(path => ({ path }))
  const found = collect(await decideRoles(entries, root, surroundings), () => false)
  return addUnbuilt(found, root, surroundings)
}

function isScript(path: string, surroundings: Surroundings): boolean {
  if (hasScriptExtension(path) || readStart(path, 5).toString().replace('\ufeff', '').startsWith('#!')) return true
  if (surroundings.findAutomake(path)?.tests.includes(path)) return true
  // A shell takes any text with a run bit for a script.
  return hasRunBit(path) && !/\.\w{1,4}$/.test(path) && !readStart(path, 512).includes(0)
}

/** Where tests are numbered as Git's are, a folder beside them may hold data that looks like tests. */
function barDataFolders(entries: readonly WalkedPath[], top: string): readonly WalkedPath[] {
  const isNumbered = (path: string): boolean => numberedName.test(basename(path))
  if (!entries.some(({ path, barred }) => !barred && isNumbered(path))) return entries
  const isGit = findGitLibrary([readSource(join(top, 'test-lib.sh'))]) !== undefined
  return entries.map(entry => {
    const { path, barred } = entry
    if (barred || isNumbered(path)) return entry
    const data = listFoldersBetween(top, path).find(name => isGit || numberedDataFolder.test(name))
    if (data) return { ...entry, barred: `${data}/ serves the numbered tests` }
    const isGitsHelper = isGit && !isCertainName(basename(path)) && !wholeGitTest.test(readSource(path).text)
    return isGitsHelper ? { ...entry, barred: "it is not one of Git's numbered tests" } : entry
  })
}

async function decideRoles(
  entries: readonly WalkedPath[],
  folder: string,
  surroundings: Surroundings,
): Promise<Map<string, Role>> {
  const roles = new Map<string, Role>()
  for (const { path, barred } of entries) {
    if (barred) roles.set(path, { passedOver: barred })
    else if (isTestByName(path)) roles.set(path, 'test')
  }
  if (roles.size === entries.length) return roles

  const scripts: Source[] = entries.filter(({ barred }) => !barred).map(({ path }) => readSource(path))
  const neighbourhood = { surroundings, scripts, loaders: findLoaders(scripts, [folder, surroundings.root]) }
  for (const script of scripts) {
    if (!roles.has(script.path)) roles.set(script.path, await decideRole(script, neighbourhood))
  }
  return roles
}

function isTestByName(path: string): boolean {
  const name = basename(path)
  if (name.startsWith('.')) return false
  // Running a link that leads nowhere gives an error that says so.
  return isCertainName(name) || (isTestName(name) && !isFile(path))
}

/** Among tests that show what they are, a script that does not is likelier to be a chore, which may do harm. */
function judgePlainScripts(top: string, roles: ReadonlyMap<string, Role>, root: string): (path: string) => boolean {
  const hasCertain = [...roles].some(([path, role]) => role === 'test' && isCertainName(basename(path)))
  const isWholeProject = top === root && !testFolderName.test(basename(root))
  // By folder, how many more of its scripts are plain than are tests.
  const lead = new Map<string, number>()
  for (const [path, role] of roles) {
    lead.set(dirname(path), (lead.get(dirname(path)) ?? 0) + Number(role === 'plain') - Number(role === 'test'))
  }
  return path => {
    const isAtTop = dirname(path) === top
    if (isAtTop && !hasCertain && path.endsWith('.sh')) return true
    if (isWholeProject || listFoldersBetween(top, path).some(name => supportFolder.test(name))) return false
    const isMajority = (lead.get(dirname(path)) ?? 0) > 0
    return hasCertain ? isAtTop && isMajority : isMajority || !basename(path).includes('.')
  }
}

function listFoldersBetween(top: string, path: string): string[] {
  return relative(top, path).split('/').slice(0, -1)
}

function collect(roles: ReadonlyMap<string, Role>, takesPlain: (path: string) => boolean): Found {
  const found: Found = { tests: [], passedOver: new Map() }
  for (const [path, role] of roles) {
    if (role === 'test' || (role === 'plain' && takesPlain(path))) found.tests.push(path)
    else found.passedOver.set(path, role === 'plain' ? noSignOfTest : role.passedOver)
  }
  return found
}
