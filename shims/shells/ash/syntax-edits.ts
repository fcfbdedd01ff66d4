// Makes bash read its own syntax as FreeBSD's sh does, which is mostly to fail. A backslash turns a keyword into a
// command's name, and a blank cuts an operator in two.
import type {
  ArithmeticUnary,
  Assignment,
  Function as FunctionNode,
  ParameterExpansionPart,
  Pipeline,
  Redirect,
  SyntaxNode,
} from 'unbash'
import { insert, type Edit } from '../../../base/edit.js'

/** The prologue can't unset these. */
const bashVariable = /^(?:BASH_(?:ARG[CV]|LINENO|SOURCE|VERSINFO)|BASHOPTS|PIPESTATUS|SHELLOPTS)$/
const bashOperation = /^(?:Replace|Slice|CaseModification|Transform|Names)$/
const identifier = /^[a-z_]\w*$/i

/** `text` is the code that the node is in. */
export function listSyntaxEdits(node: SyntaxNode, text: string): Edit[] {
  switch (node.type) {
    case 'TestCommand':
    case 'Select':
    case 'Coproc':
    case 'Time':
    case 'LocaleString':
      return [insert(node.pos, '\\')]
    case 'ArithmeticCommand':
    case 'ProcessSubstitution':
      return [insert(node.pos + 1, ' ')]
    case 'ArithmeticFor':
      return [insert(text.indexOf('((', node.pos) + 1, ' ')]
    case 'ArrayValue':
      return [insert(text.indexOf('(', node.pos), ' ')]
    case 'HereString':
      return [insert(text.indexOf('<<<', node.pos) + 2, ' ')]
    case 'CaseItem':
      return node.terminator === ';;&' ? [insert(text.lastIndexOf(';;&', node.end) + 2, ' ')] : []
    case 'Assignment':
      return editAssignment(node)
    case 'Function':
      return editFunction(node, text)
    case 'Pipeline':
      return editPipeline(node, text)
    case 'Redirect':
      return editRedirect(node, text)
    case 'SimpleExpansion':
      return hideVariable(node.text.slice(1), node.pos + 1, text)
    case 'ParameterExpansion':
      return editExpansion(node, text)
    case 'CommandExpansion':
      return /^\$\(\s*<\s*[^\s<(]+\s*\)$/.test(node.text) ? [insert(node.pos + 2, ':')] : []
    case 'ArithmeticExpansion':
      return node.text.startsWith('$[') ? [insert(node.pos, '\\')] : []
    case 'ArithmeticUnary':
      return isStep(node) ? [insert(node.pos, '@')] : []
    case 'ArithmeticBinary':
      return node.operator === '**' || node.operator === ',' ? [insert(node.pos, '@')] : []
    case 'ArithmeticWord':
      return /^\d+#/.test(node.value) ? [insert(node.pos, '@')] : []
    default:
      return []
  }
}

function isStep({ operator }: ArithmeticUnary): boolean {
  return operator === '++' || operator === '--'
}

/** A second + makes a name that no variable can have, also for export and local. */
function editAssignment({ pos, name, append, index, value }: Assignment): Edit[] {
  if (value.type === 'ArrayValue') return []
  return append || index ? [insert(pos + name.length, '+')] : []
}

/** Only outside its POSIX mode does bash take a name such as a-b. */
function editFunction({ pos, end, name }: FunctionNode, text: string): Edit[] {
  if (pos < name.pos) return [insert(pos, '\\')]
  if (identifier.test(name.text) || !/[})]/.test(text.charAt(end - 1))) return []
  return [insert(pos, '{ set +o posix; '), insert(end, '; set -o posix; command export -n POSIXLY_CORRECT; }')]
}

function editPipeline({ operators, commands }: Pipeline, text: string): Edit[] {
  return operators.flatMap((operator, index) =>
    operator === '|&' ? [insert(text.indexOf('|&', commands[index]?.end) + 1, ' ')] : [],
  )
}

function editRedirect({ pos, operator, descriptor, target }: Redirect, text: string): Edit[] {
  if (operator.startsWith('&')) return [insert(pos + 1, ' ')]
  if (descriptor && (descriptor.type === 'FileDescriptorVariable' || descriptor.value > 9)) {
    return [insert(descriptor.end, ' ')]
  }
  const duplicatesToFile = operator === '>&' && /^[a-z/.]/i.test(target?.text ?? '')
  return duplicatesToFile ? [insert(text.indexOf('>&', pos) + 2, '>')] : []
}

/** No parameter's name starts with a dot, so bash finds a bad substitution, and only when it gets there. */
function editExpansion(node: ParameterExpansionPart, text: string): Edit[] {
  const { pos, parameter, parameterPos, prefix, index, operation } = node
  const isIndirect = prefix === '!' && /^\w/.test(parameter)
  if (index || isIndirect || bashOperation.test(operation?.type ?? '')) return [insert(pos + 2, '.')]
  return hideVariable(parameter, parameterPos, text)
}

function hideVariable(name: string, pos: number, text: string): Edit[] {
  return bashVariable.test(name) && !text.includes(`${name}=`) ? [insert(pos, 'no_')] : []
}
