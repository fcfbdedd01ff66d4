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
  type SyntaxNode,
  type While,
} from 'unbash'
import { isKnown } from '../../shims/unknown.js'
import { checkChain, checkLoop } from './chains.js'
import { embedCode } from './positions.js'
import { checkCommand } from './commands.js'
import { givesUp, leaves } from './endings.js'
import {
  addGuard,
  isDetector,
  isProbe,
  isTestCommand,
  listWords,
  readCondition,
  readEarlyExit,
  tellsPlatformsApart,
  triesShell,
} from './guards.js'
import { objectEverywhere } from './objections.js'
import type { Neighbours } from './output.js'
import { textOf, type Guard, type Scope } from './scope.js'
import { readBatsTitle } from './script-kind.js'
import { checkSyntax } from './syntax.js'
import { predictOutput } from './values.js'

const endsInSilence = /(?:> ?\/dev\/null 2>&1|(?:&|\) *2)> ?\/dev\/null)$/
const comparesNumbers = /^(?:test|\[)\s.*-eq/
const looksUp = /^(?:! )?(?:command -|type |which |hash |test_have_prereq )/
const silentBody = /^\{\s*[^\n;]*> ?\/dev\/null 2>&1;?\s*\}$/

export function walkCode(scope: Scope): void {
  walkScript(parse(scope.code.text), scope)
}

function walkScript(script: ParsedScript, scope: Scope): void {
  const [error] = script.errors ?? []
  if (!error) return walkList(script, scope)
  if (isKnown(scope.code.text))
    objectEverywhere('lint/unparsed', { pos: error.pos, end: scope.code.text.length }, scope)
  else scope.file.gaps.push({ line: scope.code.lineAt(error.pos), reason: 'this code is put together at run time' })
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
      return script && walkScript(script, { ...scope, code, isChained: scope.isChained && text.includes('\n') })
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
    const isTried =
      next !== undefined && /2>|&>/.test(textOf(command, scope)) && /^[^\n]*\$\?/.test(textOf(next, scope))
    walk(command, isTried ? addGuard(scope, { coversTools: true }) : scope)
    scope = addGuard(scope, isTried ? { probed: listWords(textOf(command, scope)) } : guardWhatFollows(command, scope))
  })
}

function guardWhatFollows(node: SyntaxNode, scope: Scope): Guard | undefined {
  switch (node.type) {
    case 'AndOr':
      return leaves(node)
        ? readEarlyExit(textOf({ pos: node.pos, end: node.commands.at(-1)?.pos ?? node.end }, scope), scope)
        : undefined
    case 'If':
      return [node.then, node.else].some(leaves) ? readEarlyExit(textOf(node.clause, scope), scope) : undefined
    case 'Case':
      return node.items.some(({ body }) => leaves(body)) && isPlatformCase(node, scope)
        ? { coversAll: true }
        : undefined
    case 'Command':
      if (/^skip_(?:all_)?(?:unless|if|on)/.test(node.name?.value ?? '')) return { coversAll: true }
      return node.name?.value.startsWith('require') ? readEarlyExit(textOf(node, scope), scope) : undefined
    default:
      return undefined
  }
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
    walk(command, hasFallback || isTried ? addGuard(scope, { coversTools: true }) : scope)

    // In a case's body && only joins the steps, and most steps are no condition.
    const opensList = index === 0 && !scope.isChained && !text.includes('=')
    const asks = isTest || looksUp.test(text)
    const isCondition = asks || isTried || opensList || precedesOr
    if (isCondition) scope = { ...addGuard(scope, readCondition(text, scope)), isConditional: true }
    if (precedesOr && (!isTest || hasFallback))
      scope = addGuard(scope, { probed: listWords(text), coversAbsence: true })
  })
}

function walkPipeline({ commands }: Pipeline, scope: Scope): void {
  commands.forEach((command, index) =>
    walk(command, scope, {
      readPipe: () => (index > 0 ? predictOutput(commands[index - 1], scope) : undefined),
      next: commands[index + 1],
    }),
  )
}

function walkIf(node: If, outer: Scope): void {
  let scope: Scope = { ...outer, isConditional: true }
  for (const { clause, then } of [node, ...node.elif]) {
    const isTried = isProbe(clause, node.else !== undefined || node.elif.length > 0, scope)
    const text = textOf(clause, scope)
    walk(clause, { ...addGuard(scope, { coversTools: isTried, coversAll: triesShell(text) }), isChained: false })
    const tried = isTried ? { probed: listWords(text) } : undefined
    scope = addGuard(scope, readCondition(text, scope) ?? tried)
    walk(then, scope)
  }
  if (node.else) walk(node.else, scope)
}

function walkCase(node: Case, scope: Scope): void {
  walk(node.word, addGuard(scope, { coversAll: triesShell(node.word.text) }))
  const guard = isPlatformCase(node, scope) ? { coversAll: true } : readCondition(node.word.text, scope)
  for (const item of node.items) walk(item, { ...addGuard(scope, guard), isConditional: true })
}

function isPlatformCase({ word, items }: Case, scope: Scope): boolean {
  const words = [word, ...items.flatMap(({ pattern }) => pattern)]
  return tellsPlatformsApart(words.map(({ text }) => text).join(' '), scope)
}

function walkFunction({ name, body }: FunctionNode, scope: Scope): void {
  const caseName = readBatsTitle(name, scope)
  const shell = { ...scope.shell, files: new Map() }
  if (caseName !== undefined) return walk(body, { ...scope, shell, caseName })
  const text = textOf(body, scope)
  const { paddedBy } = predictOutput(body, scope)
  if (paddedBy) scope.shell.paddingFunctions.set(name.value, paddedBy)
  else scope.shell.paddingFunctions.delete(name.value)
  if (isDetector(text, scope)) scope.file.detectors.add(name.value)
  // A function that only tries a command in silence is a probe.
  const isTried = silentBody.test(text)
  if (isTried) scope.file.detectors.add(name.value)
  walk(body, {
    ...(isTried ? addGuard(scope, { coversTools: true }) : scope),
    shell,
    functionName: name.value,
    isConditional: true,
  })
}
