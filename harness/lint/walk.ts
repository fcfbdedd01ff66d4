// Visits shell code in the order that it runs, and keeps track of what guards each place.
import {
  forEachChild,
  parse,
  type AndOr,
  type ArithmeticFor,
  type Case,
  type CompoundList,
  type For,
  type Function as FunctionNode,
  type If,
  type ParsedScript,
  type Pipeline,
  type Statement,
  type SyntaxNode,
  type While,
} from 'unbash'
import { isKnown } from '../../shims/unknown.js'
import { checkChain, checkLoop } from './chains.js'
import { embedCode } from './positions.js'
import { checkCommand } from './commands.js'
import { guardWhatFollows, isGate, isPlatformCase } from './early-exits.js'
import { givesUp, leaves } from './endings.js'
import { addGuard, isDetector, isProbe, listWords, readChoice, readCondition } from './guards.js'
import { objectEverywhere } from './objections.js'
import type { Neighbours } from './output.js'
import { hidesErrors, isNamedForPlatform, isShellTrial, isTestCommand, triesShell } from './questions.js'
import { textOf, type Scope } from './scope.js'
import { readBatsTitle } from './script-kind.js'
import { checkSyntax } from './syntax.js'
import { predictOutput } from './values.js'

const endsInSilence = /(?:> ?\/dev\/null 2>&1|(?:&|\) *2)> ?\/dev\/null)$/
const assignedName = /^(?:local )?(\w+)=/
const comparesNumbers = /^(?:test|\[)\s.*-eq/
const looksUp = /^(?:! )?(?:command -|type |which |hash |test_have_prereq )/
const silentBody = /^\{\s*[^\n;]*> ?\/dev\/null 2>&1;?\s*\}$/

export function walkCode(scope: Scope): void {
  walkScript(parse(scope.code.text), scope)
}

function walkScript(script: ParsedScript, scope: Scope): void {
  const [error] = script.errors ?? []
  if (!error) return walkList(script, scope)
  const line = scope.code.lineAt(error.pos)
  if (!isKnown(scope.code.text)) scope.file.gaps.push({ line, reason: 'this code is put together at run time' })
  else if (scope.guard.coversAll || scope.dialect === 'other' || isNamedForPlatform(scope.functionName ?? ''))
    scope.file.gaps.push({ line, reason: 'this code may be for another shell' })
  else objectEverywhere('lint/unparsed', { pos: error.pos, end: scope.code.text.length }, scope)
  // What the parser made of the rest is a guess.
  walkList(
    { ...script, commands: script.commands.filter(({ end }) => end < error.pos) },
    { ...scope, isChained: false },
  )
}

function walk(node: SyntaxNode, scope: Scope, neighbours: Neighbours = {}): void {
  checkSyntax(node, scope)
  switch (node.type) {
    case 'CompoundList':
      return walkList(node, scope)
    case 'AndOr':
      return walkAndOr(node, scope)
    case 'Pipeline':
      return walkPipeline(node, scope)
    case 'If':
      return walkIf(node, scope)
    case 'Case':
      return walkCase(node, scope)
    case 'Function':
      return walkFunction(node, scope)
    case 'CommandExpansion':
    case 'ProcessSubstitution':
    case 'ArithmeticCommandExpansion': {
      const { script, text } = node
      const code = script?.source === undefined ? scope.code : embedCode(script.source, node, scope.code)
      // A short one, such as $(command; echo .), is there for its output.
      return (
        script &&
        walkScript(script, { ...scope, code, isSubshell: true, isChained: scope.isChained && text.includes('\n') })
      )
    }
    case 'Subshell':
      return walk(node.body, { ...scope, isSubshell: true })
    case 'Redirected': {
      // Whatever stops a subshell whose errors are hidden, the script goes on.
      const isTrial =
        node.command.type === 'Subshell' && node.redirects.some(each => hidesErrors.test(textOf(each, scope)))
      return forEachChild(node, child =>
        walk(child, isTrial && scope.guard.coversTools ? addGuard(scope, { coversAll: true }) : scope),
      )
    }
    case 'For':
    case 'While':
    case 'ArithmeticFor':
      return walkLoop(node, scope)
    case 'Command':
      forEachChild(node, child => walk(child, scope))
      return checkCommand(node, neighbours, scope, walkCode)
    case 'ParameterExpansion': {
      // ${list[@]+"${list[@]}"} and ${BASH_SOURCE:+...} are guards of their own.
      const asksIfSet = node.operation?.type === 'Default' && node.operation.operator.endsWith('+')
      return forEachChild(node, child => walk(child, asksIfSet ? addGuard(scope, { coversAll: true }) : scope))
    }
    default:
      return forEachChild(node, child => walk(child, scope))
  }
}

function walkLoop(node: For | While | ArithmeticFor, scope: Scope): void {
  if (node.type === 'For') scope.shell.variables.delete(node.name.value)
  if (scope.isChained) checkLoop(node, scope)
  forEachChild(node, child => {
    const isClause = 'clause' in node && child === node.clause
    walk(child, { ...scope, isConditional: true, isChained: scope.isChained && !isClause })
  })
}

function walkList({ commands }: ParsedScript | CompoundList, outer: Scope): void {
  if (outer.isChained) checkChain(commands, outer)
  let scope = outer
  commands.forEach(({ command }, index) => {
    const next = commands[index + 1]
    const text = textOf(command, scope)
    const isTried = next !== undefined && hidesErrors.test(text) && looksAtOutcome(next, text, scope)
    // A builtin whose errors are hidden is used if the shell has it.
    const coversAll = /^(?:Command|Redirected)$/.test(command.type) && !text.includes('\n') && isShellTrial(text)
    walk(command, isTried || coversAll ? addGuard(scope, { coversTools: isTried, coversAll }) : scope)
    scope = addGuard(scope, isTried ? { probed: listWords(text) } : undefined)
    scope = addGuard(scope, guardWhatFollows(command, scope))
    if (isTried) noteOutcome(text, scope)
  })
}

/** It reads the status of the command before it, or asks whether that left its variable empty. */
function looksAtOutcome(next: Statement, before: string, scope: Scope): boolean {
  const [line = ''] = textOf(next, scope).split('\n', 1)
  const name = assignedName.exec(before)?.[1]
  return (
    line.includes('$?') || (name !== undefined && new RegExp(`-[nz] "?\\$\\{?${name}\\b|\\$\\{${name}:[-=]`).test(line))
  )
}

function noteOutcome(text: string, { file }: Scope): void {
  const name = assignedName.exec(text)?.[1]
  if (name !== undefined && !text.includes('\n')) file.detectors.add(`$${name}`)
}

function walkAndOr({ commands, operators }: AndOr, outer: Scope): void {
  const lastFallback = commands.findLastIndex((command, index) => operators[index - 1] === '||' && !givesUp(command))
  let scope = outer
  commands.forEach((command, index) => {
    const text = textOf(command, scope)
    const isTest = isTestCommand(text)
    const precedesOr = operators[index] === '||'
    const isSilent = endsInSilence.test(text) && operators[index] !== undefined
    // "test A || test B" is one condition, and not a fallback, unless it hides errors.
    const hasFallback = index < lastFallback && (!isTest || text.includes('2>') || comparesNumbers.test(text))
    const isTried = isSilent && !scope.isChained && (precedesOr || commands.length === 2)
    const isLastTry = hidesErrors.test(text) && operators[index] === '&&' && !scope.isChained && leaves(commands.at(-1))
    const coversAll = operators[index] !== undefined && isShellTrial(text)
    walk(command, addGuard(scope, { coversTools: hasFallback || isTried || isLastTry, coversAll }))

    // In a case's body && only joins the steps, and most steps are no condition.
    const opensList = index === 0 && !scope.isChained && !text.includes('=')
    const asks = isTest || looksUp.test(text)
    const isCondition = asks || isTried || opensList || precedesOr
    if (isCondition || coversAll) scope = { ...addGuard(scope, readCondition(text, scope)), isConditional: true }
    if (isTest && !text.includes('$(')) scope = addGuard(scope, readChoice(text))
    if (precedesOr && (!isTest || hasFallback))
      scope = addGuard(scope, { probed: listWords(text), coversAbsence: true })
  })
}

function walkPipeline({ commands }: Pipeline, scope: Scope): void {
  commands.forEach((command, index) =>
    walk(command, commands.length > 1 ? { ...scope, isSubshell: true } : scope, {
      readPipe: () => (index > 0 ? predictOutput(commands[index - 1], scope) : undefined),
      next: commands[index + 1],
    }),
  )
}

function walkIf(node: If, outer: Scope): void {
  let scope: Scope = { ...outer, isConditional: true }
  for (const { clause, then } of [node, ...node.elif]) {
    const text = textOf(clause, scope)
    const fallsBack = text.startsWith('! ') && !givesUp(then)
    const isTried = isProbe(clause, node.else !== undefined || node.elif.length > 0 || fallsBack, scope)
    walk(clause, { ...addGuard(scope, { coversTools: isTried, coversAll: triesShell(text) }), isChained: false })
    const tried = isTried ? { probed: listWords(text) } : undefined
    scope = addGuard(scope, readCondition(text, scope) ?? tried)
    walk(then, isTestCommand(text) ? addGuard(scope, readChoice(text)) : scope)
  }
  if (node.else) walk(node.else, scope)
}

function walkCase(node: Case, scope: Scope): void {
  walk(node.word, addGuard(scope, { coversAll: triesShell(node.word.text) }))
  const guard = isPlatformCase(node, scope) ? { coversAll: true } : readCondition(node.word.text, scope)
  for (const item of node.items) {
    const choice = readChoice(item.pattern.map(({ text }) => text).join(' '))
    walk(item, { ...addGuard(addGuard(scope, guard), choice), isConditional: true })
  }
}

function walkFunction({ name, body }: FunctionNode, scope: Scope): void {
  const caseName = readBatsTitle(name, scope)
  const shell = { ...scope.shell, files: new Map() }
  if (caseName !== undefined) {
    const coversAll = scope.file.gates.has('setup') || scope.file.gates.has('setup_file')
    return walk(body, { ...addGuard(scope, { coversAll }), shell, caseName })
  }
  const text = textOf(body, scope)
  const { paddedBy } = predictOutput(body, scope)
  if (paddedBy) scope.shell.paddingFunctions.set(name.value, paddedBy)
  else scope.shell.paddingFunctions.delete(name.value)
  if (isDetector(text, scope)) scope.file.detectors.add(name.value)
  if (isGate(body, scope)) scope.file.gates.add(name.value)
  // A function that only tries a command in silence is a probe.
  const isTried = silentBody.test(text) || (!text.slice(2, -2).includes('\n') && triesShell(text))
  if (isTried) scope.file.detectors.add(name.value)
  walk(body, {
    ...(isTried ? addGuard(scope, { coversTools: true }) : scope),
    shell,
    functionName: name.value,
    isConditional: true,
    isSubshell: false,
  })
}
