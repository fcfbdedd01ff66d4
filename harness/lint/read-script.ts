// Reads one file, and gathers every objection to it with what guards the place.
import { readFileSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { isFile } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { isBats, loadsShunit2, printsTap } from '../adapters/signs.js'
import { isTestName } from '../select/names.js'
import type { Source, SourceReader } from '../shell/sources.js'
import { decodeText } from '../../base/decode.js'
import { UsageError } from '../../base/usage-error.js'
import { indexFile } from './positions.js'
import { readLibraries } from './libraries.js'
import { checksBashVersion, listSought } from './precautions.js'
import type { LintPlatform } from './platforms.js'
import { startShell, type Dialect, type FileState, type Knowledge, type Scope } from './scope.js'
import { checkInterpreter, findDialect, isShellScript, readShebangPrograms, rewriteBats } from './script-kind.js'
import { readShellOptions } from './shell-options.js'
import { walkCode } from './walk.js'

const loadsFiles = /(?:^|[;&|{]|then|do)[ \t]*(?:\\?\.|source|load|Include)[ \t]+\S/m
// A library holds only functions and assignments.
const runsAnything = /^(?!function |export |declare |readonly |[\w:.-]+ ?\(\)|\w+=)[\w"$[]/m
// A shell that is given an operand runs that, and never the file.
const namesOtherFile = /^#! ?\S*sh +\w/
const givenToShell = /\.(?:sh|bash|bats)$|\/\.[^/]+$/
const madeByConfigure = /^# Generated (?:automatically )?by (?:configure|config\.status|libtool)\b/m
const addsCompletion = /^\s*complete +-/m
const shellcheckDirective = /^#\s*shellcheck\s.*\bshell=(\w+)/m

export function lintScript(
  path: string,
  platforms: readonly LintPlatform[],
  reader: SourceReader,
  { onCall, known }: { onCall?: FileState['onCall']; known?: Knowledge } = {},
): FileState {
  const text = readText(path)
  const script = { path, text }
  const loaded = reader.listLoaded(script, [dirname(path)])
  const { functions, guard, own, switchesToBash } = readLibraries(script, loaded)
  const file: FileState = {
    path,
    text,
    libraries: loaded.map(library => library.path),
    platforms,
    functions,
    detectors: new Set(known?.detectors),
    gates: new Set(known?.gates),
    isPartOfMore: !text.startsWith('#!') || loadsFiles.test(text) || isLibrary(text),
    ownTexts: own.map(source => source.text),
    sought: new Set(own.flatMap(listSought)),
    mindsOldBash: own.some(checksBashVersion),
    versionChecks: new Set(),
    calls: [],
    objections: [],
    gaps: [],
    onCall,
  }
  if (!isShellScript(text)) return { ...file, gaps: [{ line: 1, reason: 'this is not a shell script' }] }

  const usesBats = isBats(script)
  const dialect = usesBats || switchesToBash ? 'bash' : chooseDialect(script)
  const scope: Scope = {
    file,
    code: indexFile(usesBats ? rewriteBats(text) : text),
    dialect,
    guard,
    shell: startShell(text, readShellOptions(/^#!.*/.exec(text)?.[0].split(/\s+/) ?? [])),
  }
  if (isStartedByFirstLine(script)) checkInterpreter(scope)
  try {
    walkCode(scope)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    file.gaps.push({ line: 1, reason: 'something in this file is nested too deeply' })
  }
  return file
}

function isStartedByFirstLine({ path, text }: Source): boolean {
  // On another system, configure writes another line.
  if (madeByConfigure.test(text.slice(0, 512)) || isFile(`${path}.in`)) return false
  // With no run bit, a #! line is only there for editors, unless the file is a program that is yet to be installed.
  return isExecutable(path) || !(isLibrary(text) || givenToShell.test(path))
}

function isLibrary(text: string): boolean {
  return !runsAnything.test(text) || namesOtherFile.test(text) || addsCompletion.test(text)
}

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path))
  } catch (error) {
    throw new UsageError(`Can't read ${path} (${errorCode(error)}). Check its permissions.`)
  }
}

function chooseDialect(script: Source): Dialect {
  const { path, text } = script
  const usesLibrary = /^test_(?:description=|done\b)/m.test(text)
  const program = readShebangPrograms(text)?.at(-1) ?? shellcheckDirective.exec(text)?.[1]
  if (program === undefined && path.endsWith('.bash')) return 'bash'
  if (program === undefined) return usesLibrary ? 'sh' : 'unknown'
  const dialect = findDialect(program)
  const isTest = usesLibrary || isTestName(basename(path)) || printsTap(script) || loadsShunit2(script)
  // The #! line counts only if the file is started by itself.
  // A test, or a file with no run bit, is given to a shell of someone's choice.
  return dialect === 'bin-sh' && (isTest || !(statSync(path).mode & 0o111)) ? 'sh' : dialect
}
