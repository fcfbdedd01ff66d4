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
import { guardWhatFollows, isGate, isPlatformCase } from './early-exits.js'
import { givesUp } from './endings.js'
import { addGuard, isDetector, isProbe, listWords, readChoice, readCondition, readNeedForOutput } from './guards.js'
import { objectEverywhere } from './objections.js'
import { checkDifferences, findDifferences, takeDifferences } from './old-bash.js'
import { findLine } from './old-bash-lines.js'
import type { Neighbours } from './output.js'
import { readPipeGuard } from './pipes.js'
import { isNamedForPlatform, isShellTrial, isTestCommand, triesShell } from './questions.js'
import { textOf, type Scope, type Span } from './scope.js'
import { followBlocks } from './shellspec-blocks.js'
import { readBatsTitle } from './script-kind.js'
import { checkSyntax } from './syntax.js'
import {
  hasFallback,
  isProbeBody,
  isSilentStep,
  readAssignedName,
  readEvalChoice,
  readStatementTrial,
  readSubshellTrial,
} from './trials.js'
import { predictOutput } from './values.js'

// As after ||, a tool there is the second choice.
const followsFailure = /\$\?"? (?:-ne|!=|-gt) "?0/
const looksUp = /^(?:! )?(?:command -|type |which |hash |test_have_prereq )/

export function walkCode(scope: Scope): void {
  const script = parse(scope.code.text)
  walkScript(script, findDifferences(script, scope))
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
  walkInside(node, scope, neighbours)
  checkDifferences(node, scope)
}

function walkInside(node: SyntaxNode, scope: Scope, neighbours: Neighbours): void {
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
    case 'ArithmeticCommandExpansion':
      return walkSubstitution(node, scope)
    case 'Subshell':
      return walk(node.body, enterSubshell(scope))
    case 'Redirected':
      return forEachChild(node, child => walk(child, addGuard(scope, readSubshellTrial(node, scope))))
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

function walkSubstitution(node: Span & { script?: ParsedScript; text: string }, outer: Scope): void {
  const { script, text } = node
  if (!script) return
  // A short one, such as $(command; echo .), is there for its output.
  const scope = { ...enterSubshell(outer), isChained: outer.isChained && text.includes('\n') }
  const source = script.source ?? (text.startsWith('`') ? text.slice(1, -1) : undefined)
  if (source === undefined) return walkScript(script, scope)
  // The differences in backquotes are all placed at the whole of them, so they are found anew.
  takeDifferences(node, outer)
  walkCode({ ...scope, code: embedCode(source, node, outer.code) })
}

/** The options and the IFS that it sets end with it. */
function enterSubshell(scope: Scope): Scope {
  return { ...scope, shell: { ...scope.shell }, isSubshell: true }
}

function walkLoop(node: For | While | ArithmeticFor, scope: Scope): void {
  if (node.type === 'For') scope.shell.variables.delete(node.name.value)
  if (scope.isChained) checkLoop(node, scope)
  forEachChild(node, child => {
    const isClause = 'clause' in node && child === node.clause
    walk(child, { ...scope, isConditional: true, isChained: scope.isChained && !isClause })
  })
}

function walkList({ type, commands }: ParsedScript | CompoundList, outer: Scope): void {
  if (outer.isChained) checkChain(commands, outer)
  const { splitsWithoutSpace } = outer.shell
  const passBlocks = followBlocks()
  let scope = outer
  commands.forEach((statement, index) => {
    const { command } = statement
    if (type === 'Script' && scope.unvisited?.differences.length)
      scope = { ...scope, line: findLine(statement, commands[index - 1], scope) }
    const trial = readStatementTrial(command, commands[index + 1], scope)
    walk(command, addGuard(addGuard(scope, trial), readEvalChoice(command, commands[index - 1], scope)))
    const text = textOf(command, scope)
    scope = passBlocks(text, addGuard(scope, guardWhatFollows(command, scope)))
    if (!trial?.coversTools) return
    const answer = readAssignedName(text)
    if (answer) scope.file.detectors.add(`$${answer}`)
    scope = addGuard(scope, { probed: listWords(text) })
  })
  // What follows a branch may be reached without it.
  if (outer.isConditional) outer.shell.splitsWithoutSpace &&= splitsWithoutSpace
}

function walkAndOr(list: AndOr, outer: Scope): void {
  let scope = outer
  list.commands.forEach((command, index) => {
    const text = textOf(command, scope)
    const operator = list.operators[index]
    const isTest = isTestCommand(text)
    const fallsBack = hasFallback(list, index, text)
    const isTried = !scope.isChained && isSilentStep(list, index, text)
    const coversAll = operator !== undefined && isShellTrial(text)
    walk(command, addGuard(scope, { coversTools: fallsBack || isTried, coversAll }))

    // In a case's body && only joins the steps, and most steps are no condition.
    const opensList = index === 0 && !scope.isChained && !text.includes('=')
    const asks = isTest || coversAll || looksUp.test(text)
    if (asks || isTried || opensList || operator === '||')
      scope = { ...addGuard(scope, readCondition(text, scope)), isConditional: true }
    if (isTest && !text.includes('$(')) scope = addGuard(scope, readChoice(text))
    if (isTest && !list.operators.includes('||')) scope = addGuard(scope, readNeedForOutput(text, scope))
    if (operator === '||' && (!isTest || fallsBack))
      scope = addGuard(scope, { probed: listWords(text), coversAbsence: true })
  })
}

function walkPipeline({ commands }: Pipeline, scope: Scope): void {
  commands.forEach((command, index) =>
    walk(
      command,
      commands.length > 1 ? { ...addGuard(scope, readPipeGuard(commands, index, scope)), isSubshell: true } : scope,
      {
        readPipe: () => (index > 0 ? predictOutput(commands[index - 1], scope) : undefined),
        next: commands[index + 1],
      },
    ),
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
    const chosen = isTestCommand(text) ? addGuard(scope, readChoice(text)) : scope
    walk(then, addGuard(chosen, { ...readNeedForOutput(text, scope), coversAbsence: followsFailure.test(text) }))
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
    return walk(body, { ...addGuard(scope, { coversAll }), shell: { ...shell, exitsOnError: true }, caseName })
  }
  const text = textOf(body, scope)
  const { paddedBy } = predictOutput(body, scope)
  if (paddedBy) scope.shell.paddingFunctions.set(name.value, paddedBy)
  else scope.shell.paddingFunctions.delete(name.value)
  if (isDetector(text, scope)) scope.file.detectors.add(name.value)
  if (isGate(body, scope)) scope.file.gates.add(name.value)
  const isTried = isProbeBody(text)
  if (isTried) scope.file.detectors.add(name.value)
  walk(body, {
    ...(isTried ? addGuard(scope, { coversTools: true }) : scope),
    shell,
    functionName: name.value,
    isConditional: true,
    isSubshell: false,
  })
}
