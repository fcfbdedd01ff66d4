// Tells when a script has already thought of other platforms. In doubt it has: a miss is better than a false alarm.
import { isShellRule } from './objections.js'
import {
  asksForFeature,
  asksForPlatform,
  hidesErrors,
  isTestCommand,
  looksForProgram,
  namesShell,
  namesSystem,
  triesShell,
} from './questions.js'
import { textOf, type Guard, type Scope, type Span } from './scope.js'

const keepsProbesAnswer =
  /\b(?:command -v|which|type -p)\s|\s--version\b|(?:2>&1|[2&]> ?\/dev\/null) *(?:&&|\|\|) *echo\b/i
const namesLinuxFile = /^["']?\/(?:proc|sys)\//
const isPickedBuiltin = /^(?:mapfile|readarray|shopt|typeset)$/
const wholeCase = /^\{\s*case (.*) in\n[^]*\besac\s*\}$/
const asksIfFilled = /^(?:test|\[\[?) +(?:-n +|! +-z +)?"?\$\{?(\w+)\}?"?(?: +\]\]?)?[\s;]*$/
const longestDetector = 12

export function covers(
  { coversAll, coversPrograms, coversAbsence, coversTools, probed, named, harmless }: Guard,
  id: string,
  tool: string | undefined,
): boolean {
  if (coversAll || tool === undefined) return coversAll ?? false
  if (coversTools || probed?.includes(tool) || harmless?.includes(id)) return true
  if (coversPrograms && !isShellRule(id)) return true
  if (named?.includes(tool) && (id.endsWith('/absent') || isPickedBuiltin.test(tool))) return true
  return coversAbsence === true && (id.endsWith('/absent') || id.startsWith('path/'))
}

export function addGuard(scope: Scope, added: Guard | undefined): Scope {
  if (!added || !Object.values(added).some(Boolean)) return scope
  const { coversAll, coversPrograms, coversAbsence, coversTools } = scope.guard
  const guard = {
    coversAll: coversAll || added.coversAll,
    coversPrograms: coversPrograms || added.coversPrograms,
    coversAbsence: coversAbsence || added.coversAbsence,
    coversTools: coversTools || added.coversTools,
    probed: join(scope.guard.probed, added.probed),
    named: join(scope.guard.named, added.named),
    optional: join(scope.guard.optional, added.optional),
    harmless: join(scope.guard.harmless, added.harmless),
    unreachedOn: join(scope.guard.unreachedOn, added.unreachedOn),
  }
  return { ...scope, guard }
}

function join(old: readonly string[] | undefined, added: readonly string[] | undefined): readonly string[] | undefined {
  return old && added ? [...old, ...added] : (old ?? added)
}

/** The guard on what runs only if a variable holds something. */
export function readNeedForOutput(condition: string, { shell }: Scope): Guard {
  return { unreachedOn: shell.variables.get(asksIfFilled.exec(condition)?.[1] ?? '')?.emptyOn }
}

/** The guard on what runs because of a condition, or in spite of it. */
export function readCondition(text: string, scope: Scope): Guard | undefined {
  if (tellsPlatformsApart(text, scope) || asksForFeature.test(text) || triesShell(text)) return { coversAll: true }
  if (looksForProgram.test(text))
    return { coversPrograms: true, coversAll: namesShell.test(text), probed: listWords(text) }
  return hidesErrors.test(text) ? { probed: listWords(text), coversAbsence: true } : undefined
}

/** The guard on a branch that a script takes for a tool, as in: test "$fetcher" = wget, or: test -n "$use_wget" */
export function readChoice(text: string): Guard {
  return { named: text.toLowerCase().match(/[a-z][a-z\d]*/g) ?? [] }
}

/** The guard on all that follows a statement that may leave. Looking for one tool says nothing of the others. */
export function readEarlyExit(condition: string, scope: Scope): Guard | undefined {
  if (tellsPlatformsApart(condition, scope) || triesShell(condition)) return { coversAll: true }
  return readCondition(condition, scope) && { probed: listWords(condition) }
}

export function tellsPlatformsApart(text: string, scope: Scope): boolean {
  return asksForPlatform.test(text) || namesSystem.test(text) || usesDetector(text, scope)
}

/** Whether a variable with this value, or a function with this body, holds the answer to such a question. */
export function isDetector(text: string, scope: Scope): boolean {
  // A long function is one only if it is all one choice by system.
  if (text.split('\n').length > longestDetector) return asksForPlatform.test(wholeCase.exec(text)?.[1] ?? '')
  return [asksForPlatform, keepsProbesAnswer, namesLinuxFile].some(sign => sign.test(text)) || usesDetector(text, scope)
}

export function isProbe(condition: Span, hasAlternative: boolean, scope: Scope): boolean {
  const text = textOf(condition, scope)
  return hidesErrors.test(text) || (hasAlternative && !isTestCommand(text))
}

export function listWords(text: string): string[] {
  return text.match(/\w[\w.-]*/g) ?? []
}

/** Variables keep their $, so that they are not taken for functions. In arithmetic they have none. */
export function listUsedNames(text: string): string[] {
  const names = text.replace(/\$\{/g, '$').match(/\$\w+|\w[\w:.-]*/g) ?? []
  return text.includes('((') ? names.flatMap(name => [name, `$${name}`]) : names
}

function usesDetector(text: string, { file: { detectors } }: Scope): boolean {
  return detectors.size > 0 && listUsedNames(text).some(name => detectors.has(name))
}
