// Tells what kind of suite a file belongs to, and where it must start, from the file and what it loads.
import { basename, dirname, extname, isAbsolute, resolve } from 'node:path'
import { isFile, tryStat } from '../../base/file-system.js'
import { isOfGitsFamily, type SuiteKind } from '../../reports/model.js'
import { listSourcedWords, type Source } from '../shell/sources.js'
import { detectFunctionKind, listTestFunctions } from './function-tests.js'
import { isWrittenInShell } from './interpreter.js'
import { isBats, isCram, isShellSpec, loadsShunit2, printsTap } from './signs.js'
import type { Surroundings } from './surroundings.js'

export interface Detection {
  kind: SuiteKind
  /** It leaves its test functions to a framework that it does not load. */
  isPassive?: boolean
}

const relativePath = /(?<![\w/.$})-])\.\.?\/[\w./-]*\w/g

export async function detectKind(
  script: Source,
  loaded: readonly Source[],
  surroundings: Surroundings,
): Promise<Detection> {
  const kind = detectBySigns(script, loaded)
  if (kind) return { kind }
  if (!isWrittenInShell(script) || !/^[ \t]*(?:function\b|[\w:-]+[ \t]*\(\))/m.test(script.text))
    return { kind: detectPlain(script, loaded) }

  // The parser is slow to load, and most suites are known without it.
  const outline = (await import('../shell/outline.js')).outlineScript(script.text)
  const framework = detectFunctionKind(
    script,
    outline,
    loaded,
    name => surroundings.findOwnCopy(name, script.path) !== undefined,
  )
  if (framework) return { kind: framework, isPassive: outline.onlyDefines }
  const isPassive = outline.onlyDefines && listTestFunctions(outline).length > 0
  return isPassive && extname(script.path) !== '.t'
    ? { kind: 'exit', isPassive }
    : { kind: detectPlain(script, loaded) }
}

export function findGitLibrary(loaded: readonly Source[]): Source | undefined {
  return loaded.find(
    ({ path, text }) => path.endsWith('/test-lib.sh') && /^\. .*GIT_BUILD_DIR.*GIT-BUILD-OPTIONS/m.test(text),
  )
}

/** The first folder from which what the script names can be found. If it names nothing by a relative path, its kind decides. */
export function detectWorkingFolder(script: Source, kind: SuiteKind, root: string): string {
  const own = dirname(script.path)
  const usual = isOfGitsFamily(kind) ? own : root
  const relativePaths = listSourcedWords(script.text).filter(word => !/[$`]/.test(word) && !isAbsolute(word))
  const candidates = [usual, own, root, dirname(own), dirname(dirname(own))]
  for (const path of relativePaths) {
    const folder = candidates.find(candidate => isFile(resolve(candidate, path)))
    if (folder) return folder
  }
  if (kind !== 'exit' && kind !== 'shunit2') return usual
  const mentioned = script.text.match(relativePath) ?? []
  const countFound = (folder: string): number => mentioned.filter(path => tryStat(resolve(folder, path))).length
  return countFound(own) > countFound(usual) ? own : usual
}

function detectBySigns(script: Source, loaded: readonly Source[]): SuiteKind | undefined {
  if (isBats(script)) return 'bats'
  if (isCram(script)) return 'cram'
  if (isShellSpec(script)) return 'shellspec'
  const anyMatches = (pattern: RegExp): boolean => [script, ...loaded].some(({ text }) => pattern.test(text))
  if (findGitLibrary(loaded)) return 'git'
  if (anyMatches(/^SHPORT_LIB_VERSION=|^[^#\n]*(?:\.|\bsource)[ \t]+"?\$\{?SHPORT_LIB\b/m)) return 'shport'
  if (anyMatches(/^SHARNESS_VERSION=/m) || listSourcedWords(script.text).some(word => word.endsWith('sharness.sh')))
    return 'sharness'
  if (loaded.some(({ text }) => /^test_ok_ ?\(\)/m.test(text))) return 'git-fork'
  if ([script, ...loaded].some(loadsShunit2)) return 'shunit2'
  return undefined
}

function detectPlain(script: Source, loaded: readonly Source[]): SuiteKind {
  return basename(script.path).endsWith('.t') || [script, ...loaded].some(printsTap) ? 'tap' : 'exit'
}
