// Edits shell code so that the host's bash runs it as bash 3.2 would. Code that holds no difference is left as it is.
import { forEachChild, parse, type CommandExpansionPart, type ParsedScript, type SyntaxNode } from 'unbash'
import { bashFacts } from '../../../tools/bash.js'
import { Draft, type Difference, type Span } from './draft.js'
import { editCommand, renameHandler } from './commands.js'
import { editCondition, editLoopInput, editSubshell, editUntoldCommand } from './conditions.js'
import { editExpansion, editQuotedList } from './expansions.js'
import { editKernelFiles } from './kernel-files.js'
import { editInheritedAssignments, editLastingAssignments } from './prefixes.js'
import { editRefusals, groupByLine } from './refusals.js'
import { editEmptyBase, editQuotedOperand, editSkippedDivision, editSubscript } from './subscripts.js'
import { editContinuedLines, editMisreadSubstitution, editMisreadWord, editParentProbe } from './substitutions.js'
import { editSyntax } from './syntax.js'
import { editAssignedName, editBareName, editVariable } from './variables.js'
import {
  editAssignedList,
  editFileAges,
  editHereString,
  editNestedBraces,
  editSequence,
  editUnicodeEscapes,
} from './words.js'
import type { Place, Refusal, Settings } from './place.js'

export interface EditedCode {
  text: string
  differences: readonly Difference[]
  /** The first syntax error that stops bash 3.2 with the options that it starts with. */
  refusal?: Refusal
  /** Those whose text has changed. */
  functions: readonly EditedFunction[]
  /** The length of the commands on the first line, if they define a function. */
  lengthOfFirstLine?: number
}

export interface EditedFunction {
  name: string
  original: string
  edited: string
}

interface Walk extends Place {
  result: { refusal?: Refusal; functions: EditedFunction[]; lengthOfFirstLine?: number }
}

export function editCode(text: string, settings: Settings): EditedCode {
  const draft = new Draft(text, settings.lifted)
  // An archive may follow the code.
  const code = text.includes('\0') ? text.slice(0, text.lastIndexOf('\n', text.indexOf('\0')) + 1) : text
  const result = { functions: [] }
  const place = { draft, settings, refusals: [], limit: text.length, ancestors: [], isQuoted: false, result }
  walkScript(parse(code), settings.kind, place)
  return { text: draft.toString(), differences: draft.differences, ...result }
}

/** For code that is only read. With every quirk lifted, a syntax error does not end the search. */
export function listDifferences(script: ParsedScript, text: string, isPosix: boolean): readonly Difference[] {
  const settings = { kind: 'script', isPosix, isOnBash4: false, lifted: Object.keys(bashFacts) } as const
  const draft = new Draft(text, settings.lifted)
  const place = { draft, settings, refusals: [], limit: text.length, ancestors: [], isQuoted: false }
  walkScript(script, settings.kind, { ...place, result: { functions: [] } })
  return draft.differences
}

function walkScript(script: ParsedScript, kind: Settings['kind'], outer: Walk): void {
  const isOutermost = outer.ancestors.length === 0
  const limit = isOutermost ? outer.limit : script.end
  const place = { ...outer, refusals: [], limit, ancestors: [...outer.ancestors, script], isQuoted: false }
  const errorAt = script.errors?.[0]?.pos ?? Infinity
  const firstLineEnd = `${outer.draft.text.slice(0, 1000)}\n`.indexOf('\n')
  const statements = [...script.commands]
  for (const line of groupByLine(statements, outer.draft.text)) {
    // What the parser made of the rest is a guess.
    if (line.end >= errorAt) return
    while (statements[0] && statements[0].end <= line.end) walk(statements.shift() ?? script, place)
    if (isOutermost) noteRefusal(place)
    if (editRefusals(line, kind, place)) return
    if (isOutermost && line.pos <= firstLineEnd) noteFirstLine(line, place)
  }
}

function noteRefusal({ refusals, settings, result }: Walk): void {
  const mayBeOn = { posix: settings.isPosix, extglob: false }
  result.refusal ??= refusals.find(({ only }) => !only || only.isOn === mayBeOn[only.option])
}

/** A here-document would be parted from its command. */
function noteFirstLine(line: Span, { draft, result }: Walk): void {
  const hasOpenDocument = /(?<!<)<<(?!<).*$/.test(draft.original(line))
  if (!hasOpenDocument && /\(\s*\)|\bfunction\s/.test(draft.original(line)))
    result.lengthOfFirstLine = draft.edited({ pos: 0, end: line.end }).length
}

function walk(node: SyntaxNode, place: Walk): void {
  if (node.type === 'Script') return walkScript(node, 'substitution', place)
  if (node.type === 'Word' && isPlainText(node.text)) return
  if (node.type === 'Word' && !isInsideWord(place) && editMisreadWord(node, place)) return
  if (node.type === 'CommandExpansion' && node.text.startsWith('`')) return editBackquoted(node, place)
  const isSubstitution = node.type === 'CommandExpansion' || node.type === 'ProcessSubstitution'
  if (isSubstitution && editMisreadSubstitution(node, place)) return
  const isQuoted = place.isQuoted || /^(?:DoubleQuoted|LocaleString|HereDocBody)$/.test(node.type)
  const inner = { ...place, ancestors: [...place.ancestors, node], isQuoted }
  forEachChild(node, child => walk(child, inner))
  editSyntax(node, place)
  editBareName(node, place)
  editKernelFiles(node, place)
  editNode(node, place)
}

/** The nodes inside it have been edited. */
function editNode(node: SyntaxNode, place: Walk): void {
  switch (node.type) {
    case 'Command':
      editInheritedAssignments(node, place)
      editCommand(node, place)
      editLastingAssignments(node, place)
      return editUntoldCommand(node, place)
    case 'Subshell':
      return editSubshell(node, place)
    case 'Redirected':
      return editLoopInput(node, place)
    case 'TestBinary':
      return editFileAges(node, place)
    case 'ArithmeticBinary':
    case 'ArithmeticTernary':
      return editSkippedDivision(node, place)
    case 'TestCommand':
    case 'ArithmeticCommand':
      return editCondition(node, place)
    case 'Function':
      if (node.name.text === 'command_not_found_handle') renameHandler(node.name, place)
      return noteFunction(node.name.value, node, place)
    case 'Assignment':
      editAssignedName(node, place)
      editAssignedList(node, place)
      editNestedBraces(node, place)
      return editSubscript(node, place)
    case 'SimpleExpansion':
      return editVariable(node, place)
    case 'ParameterExpansion':
      editVariable(node, place)
      editSubscript(node, place)
      return editExpansion(node, place)
    case 'CommandExpansion':
      return editParentProbe(node, place)
    case 'ArithmeticExpansion':
      return editEmptyBase(node, place)
    case 'DoubleQuoted':
      editQuotedOperand(node, place)
      return editQuotedList(node, place)
    case 'BraceExpansion':
      return editSequence(node, place)
    case 'AnsiCQuoted':
      return editUnicodeEscapes(node, place)
    case 'Word':
      return editNestedBraces(node, place)
    case 'HereString':
      return editHereString(node, place)
    case 'HereDoc':
      return editContinuedLines(node, place)
  }
}

/** Backquotes take a level of backslashes from their code, so it is edited apart and then escaped again. */
function editBackquoted(node: CommandExpansionPart, { draft, settings, result }: Walk): void {
  const code = node.script?.source ?? node.text.slice(1, -1)
  const inner = editCode(code, { ...settings, kind: 'substitution', isTested: false })
  result.functions.push(...inner.functions)
  draft.differences.push(...inner.differences.map(({ id }) => ({ id, pos: node.pos, end: node.end })))
  if (inner.text !== code) draft.replace(node, `\`${inner.text.replace(/[\\`]/g, '\\$&')}\``)
}

function noteFunction(name: string, node: Span, { draft, result }: Walk): void {
  const [original, edited] = [draft.original(node), draft.edited(node)]
  if (edited !== original) result.functions.push({ name, original, edited })
}

/** Most words are, and passing them over saves much of the walk. */
function isPlainText(word: string): boolean {
  return /^(?:[^$`{(]*|'[^']*')$/.test(word) && !word.includes('BASH')
}

function isInsideWord({ ancestors }: Walk): boolean {
  const parent = ancestors.at(-1)?.type ?? ''
  return /^(?:ParameterExpansion|Default|Remove|Replace|Slice|CaseModification|Transform)$/.test(parent)
}
