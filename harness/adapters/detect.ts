// Tells what kind of suite a file belongs to, from the file and what it loads.
import { basename, extname } from 'node:path'
import type { SuiteKind } from '../../reports/model.js'
import { listSourcedWords, type Source } from '../shell/sources.js'
import { detectFunctionKind, listTestFunctions } from './function-tests.js'
import { isWrittenInShell } from './language.js'
import { isBats, isCram, isSharness, isShellSpec, loadsShunit2, printsTap } from './signs.js'
import type { Surroundings } from './surroundings.js'

export interface Detection {
  kind: SuiteKind
  /** It leaves its test functions to a framework that it does not load. */
  isPassive?: boolean
}

const functionDefinition = /^[ \t]*(?:function\b|[\w:-]+[ \t]*\(\))/m
const loadsGitBuildOptions = /^\. .*GIT_BUILD_DIR.*GIT-BUILD-OPTIONS/m
const isOrLoadsOurLibrary = /^SHPORT_LIB_VERSION=|^[^#\n]*(?:\.|\bsource)[ \t]+"?\$\{?SHPORT_LIB\b/m
const definesTestOk = /^test_ok_ ?\(\)/m

export async function detectKind(
  script: Source,
  loaded: readonly Source[],
  surroundings: Surroundings,
): Promise<Detection> {
  const kind = detectBySigns(script, loaded)
  if (kind) return { kind }
  if (!isWrittenInShell(script) || !functionDefinition.test(script.text)) return { kind: detectPlain(script, loaded) }

  // The parser is slow to load, and most suites are known without it.
  const outline = (await import('../shell/outline.js')).outlineScript(script.text)
  const hasOwnCopy = (name: string): boolean => surroundings.findOwnCopy(name, script.path) !== undefined
  const framework = detectFunctionKind(script, outline, loaded, hasOwnCopy)
  if (framework) return { kind: framework, isPassive: outline.onlyDefines }
  const isPassive = outline.onlyDefines && listTestFunctions(outline).length > 0
  if (isPassive && extname(script.path) !== '.t') return { kind: 'exit', isPassive }
  return { kind: detectPlain(script, loaded) }
}

export function findGitLibrary(loaded: readonly Source[]): Source | undefined {
  return loaded.find(({ path, text }) => path.endsWith('/test-lib.sh') && loadsGitBuildOptions.test(text))
}

function detectBySigns(script: Source, loaded: readonly Source[]): SuiteKind | undefined {
  if (isBats(script)) return 'bats'
  if (isCram(script)) return 'cram'
  if (isShellSpec(script)) return 'shellspec'
  if (findGitLibrary(loaded)) return 'git'
  const sources = [script, ...loaded]
  if (sources.some(({ text }) => isOrLoadsOurLibrary.test(text))) return 'shport'
  if (sources.some(isSharness)) return 'sharness'
  if (listSourcedWords(script.text).some(word => word.endsWith('sharness.sh'))) return 'sharness'
  if (loaded.some(({ text }) => definesTestOk.test(text))) return 'git-fork'
  if (sources.some(loadsShunit2)) return 'shunit2'
  return undefined
}

function detectPlain(script: Source, loaded: readonly Source[]): SuiteKind {
  return basename(script.path).endsWith('.t') || [script, ...loaded].some(printsTap) ? 'tap' : 'exit'
}
