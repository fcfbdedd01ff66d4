// Tells when a script has already thought of other platforms. In doubt it has: a miss is better than a false alarm.
import { isShellRule } from './objections.js'
import { textOf, type Guard, type Scope, type Span } from './scope.js'

const asksForPlatform = anyOf(
  /\b(?:uname\w*|OSTYPE|MACHTYPE|sw_vers|test_have_prereq|(?:BASH|ZSH|KSH)_VERS\w+)\b/,
  /\/etc\/\w+-release/,
  /-[defr] "?\/(?:proc|sys)\//,
)
const namesSystem = anyOf(
  /(?<![a-z])(?:darwin|mac_?os|osx|(?:free|open|net)?bsd|sunos|solaris|aix)(?![a-z])/,
  /(?<![a-z])(?:linux|gnu|busybox|alpine|cygwin|mingw|msys)(?![a-z])/,
  /\bis_?mac/,
)
const looksForProgram = anyOf(
  /(?:^|[\s(`!;&|])(?:command\s+-p?[vV]|type|which|hash)\s/,
  /-x\s+"?\//,
  /\s--(?:version|help)\b/,
)
const asksForFeature = anyOf(
  /(?:^|[\s(`!;&|])(?:(?:have|has|exists|require|need)\w*|\w+_(?:exists|available|installed))\s/,
  /version[-_](?:check|at|ge|gt|cmp|compare)|(?:check|min)\w*version/,
  /\$\{?(?:have|has)_/,
)
const namesShell =
  /\b(?:(?:ba|k|z)?sh|SHELL\w*|shopt|declare|typeset|local|complete|compgen|compdef|builtin|mapfile|readarray|source)\b/
const hidesErrors = /2>|&>/
const keepsProbesAnswer = /\b(?:command -v|which|type -p)\s|\s--version\b/i
const probesEchoOrSyntax = /[`(]\s*echo\s+(?:-[ne]|["'][^"'\n]*\\)|\beval\s[^]*2>/
const longestDetector = 12

export function covers(
  { coversAll, coversPrograms, coversAbsence, coversTools, probed }: Guard,
  id: string,
  tool: string | undefined,
): boolean {
  if (coversAll || tool === undefined) return coversAll ?? false
  if (coversTools || probed?.includes(tool)) return true
  if (coversPrograms && !isShellRule(id)) return true
  return coversAbsence === true && id.endsWith('/absent')
}

export function addGuard(scope: Scope, added: Guard | undefined): Scope {
  if (!added) return scope
  const { coversAll, coversPrograms, coversAbsence, coversTools, probed = [] } = scope.guard
  const guard = {
    coversAll: coversAll || added.coversAll,
    coversPrograms: coversPrograms || added.coversPrograms,
    coversAbsence: coversAbsence || added.coversAbsence,
    coversTools: coversTools || added.coversTools,
    probed: [...probed, ...(added.probed ?? [])],
  }
  return { ...scope, guard }
}

/** The guard on what runs because of a condition, or in spite of it. */
export function readCondition(text: string, scope: Scope): Guard | undefined {
  if (tellsPlatformsApart(text, scope) || asksForFeature.test(text) || triesShell(text)) return { coversAll: true }
  if (looksForProgram.test(text))
    return { coversPrograms: true, coversAll: namesShell.test(text), probed: listWords(text) }
  return hidesErrors.test(text) ? { probed: listWords(text), coversAbsence: true } : undefined
}

/** The guard on all that follows a statement that may leave. Looking for one tool says nothing of the others. */
export function readEarlyExit(condition: string, scope: Scope): Guard | undefined {
  if (tellsPlatformsApart(condition, scope)) return { coversAll: true }
  return readCondition(condition, scope) && { probed: listWords(condition) }
}

export function tellsPlatformsApart(text: string, { file }: Scope): boolean {
  return (
    asksForPlatform.test(text) ||
    namesSystem.test(text) ||
    (file.detectors.size > 0 && listUsedNames(text).some(name => file.detectors.has(name)))
  )
}

/** Whether a variable with this value, or a function with this body, holds the answer to such a question. */
export function isDetector(text: string, scope: Scope): boolean {
  if (text.split('\n').length > longestDetector) return false
  if (asksForPlatform.test(text) || keepsProbesAnswer.test(text)) return true
  return listUsedNames(text).some(name => scope.file.detectors.has(name))
}

/** Whether a condition asks what the shell's echo does, or what syntax it takes. */
export function triesShell(condition: string): boolean {
  return probesEchoOrSyntax.test(condition)
}

export function isProbe(condition: Span, hasAlternative: boolean, scope: Scope): boolean {
  const text = textOf(condition, scope)
  return hidesErrors.test(text) || (hasAlternative && !isTestCommand(text))
}

export function isTestCommand(text: string): boolean {
  return /^(?:! )?(?:test|\[\[?)\s/.test(text)
}

export function listWords(text: string): string[] {
  return text.match(/\w[\w.-]*/g) ?? []
}

/** Variables keep their $, so that they are not taken for functions. */
function listUsedNames(text: string): string[] {
  return text.replace(/\$\{/g, '$').match(/\$?\w+/g) ?? []
}

/** Matches in any case. */
function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i')
}
