// Tells when a script has already thought of other platforms. In doubt it has: a miss is better than a false alarm.
import { isShellRule } from './objections.js'
import { textOf, type Scope, type Span } from './scope.js'

export interface Guard {
  /** Whether this runs depends on the platform. */
  coversAll?: boolean
  /** It depends on which programs there are, which says nothing of the shell. */
  coversPrograms?: boolean
  /** A tool that is absent has a stand-in. */
  coversAbsence?: boolean
  /** Any failure of a tool is dealt with. */
  coversTools?: boolean
  /** The words of the probes that came before. A tool among them has been tried. */
  probed?: readonly string[]
}

const asksForPlatform =
  /\b(?:uname\w*|OSTYPE|MACHTYPE|sw_vers|test_have_prereq|(?:BASH|ZSH|KSH)_VERS\w+)\b|\/etc\/\w+-release|-[defr] "?\/(?:proc|sys)\//i
const namesSystem =
  /(?<![a-z])(?:darwin|mac_?os|osx|linux|(?:free|open|net)?bsd|sunos|solaris|aix|cygwin|mingw|msys|gnu|busybox|alpine)(?![a-z])|\bis_?mac/i
const looksForProgram = /(?:^|[\s(`!;&|])(?:command\s+-p?[vV]|type|which|hash)\s|-x\s+"?\/|\s--(?:version|help)\b/i
const asksForFeature =
  /(?:^|[\s(`!;&|])(?:(?:have|has|exists|require|need)\w*|\w+_(?:exists|available|installed))\s|version[-_](?:check|at|ge|gt|cmp|compare)|(?:check|min)\w*version|\$\{?(?:have|has)_/i
const namesShell =
  /\b(?:(?:ba|k|z)?sh|SHELL\w*|shopt|declare|typeset|local|complete|compgen|compdef|builtin|mapfile|readarray|source)\b/
const hidesErrors = /2>|&>/

export function covers(
  { coversAll, coversPrograms, coversAbsence, coversTools, probed }: Guard,
  id: string,
  tool: string | undefined,
): boolean {
  if (coversAll || tool === undefined) return coversAll ?? false
  return Boolean(
    coversTools ||
    (coversPrograms && !isShellRule(id)) ||
    probed?.includes(tool) ||
    (coversAbsence && id.endsWith('/absent')),
  )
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
  return (
    text.split('\n').length <= 12 &&
    (asksForPlatform.test(text) ||
      /\b(?:command -v|which|type -p)\s|\s--version\b/i.test(text) ||
      listUsedNames(text).some(name => scope.file.detectors.has(name)))
  )
}

/** Whether a condition asks what the shell's echo does, or what syntax it takes. */
export function triesShell(condition: string): boolean {
  return /[`(]\s*echo\s+(?:-[ne]|["'][^"'\n]*\\)|\beval\s[^]*2>/.test(condition)
}

export function isProbe(condition: Span, hasAlternative: boolean, scope: Scope): boolean {
  const text = textOf(condition, scope)
  return hidesErrors.test(text) || (hasAlternative && !/^(?:! )?(?:test|\[\[?)\s/.test(text))
}

export function listWords(text: string): string[] {
  return text.match(/\w[\w.-]*/g) ?? []
}

/** Variables keep their $, so that they are not taken for functions. */
function listUsedNames(text: string): string[] {
  return text.replace(/\$\{/g, '$').match(/\$?\w+/g) ?? []
}
