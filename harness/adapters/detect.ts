// Tells what kind of suite a file belongs to, and where it must start, from the file and what it loads.
import { dirname, extname, isAbsolute, resolve } from 'node:path'
import type { SuiteKind } from '../../reports/model.js'
import { isFile } from '../file-system.js'
import { listSourcedWords, type Source } from './sources.js'

export function detectKind(script: Source, loaded: readonly Source[]): SuiteKind {
  if (extname(script.path) === '.bats' || /^#![^\n]*[/\s]bats\s/.test(script.text)) return 'bats'
  const anyMatches = (pattern: RegExp): boolean => [script, ...loaded].some(({ text }) => pattern.test(text))
  if (findGitLibrary(loaded)) return 'git'
  if (anyMatches(/^SHPORT_LIB_VERSION=|^[^#\n]*(?:\.|\bsource)[ \t]+"?\$\{?SHPORT_LIB\b/m)) return 'shport'
  if (anyMatches(/^SHARNESS_VERSION=/m) || listSourcedWords(script.text).some(word => word.endsWith('sharness.sh'))) return 'sharness'
  if (loaded.some(({ text }) => /^test_ok_ ?\(\)/m.test(text))) return 'git-fork'
  return 'tap'
}

export function findGitLibrary(loaded: readonly Source[]): Source | undefined {
  return loaded.find(({ path, text }) => path.endsWith('/test-lib.sh') && /^\. .*GIT_BUILD_DIR.*GIT-BUILD-OPTIONS/m.test(text))
}

/** The first folder from which what the script sources can be found. If it sources nothing by a relative path, its kind decides. */
export function detectWorkingFolder(script: Source, kind: SuiteKind, root: string): string {
  const own = dirname(script.path)
  const usual = kind === 'tap' || kind === 'bats' ? root : own
  const relativePaths = listSourcedWords(script.text).filter(word => !/[$`]/.test(word) && !isAbsolute(word))
  const candidates = [usual, own, root, dirname(own), dirname(dirname(own))]
  for (const path of relativePaths) {
    const folder = candidates.find(candidate => isFile(resolve(candidate, path)))
    if (folder) return folder
  }
  return usual
}
