// The shell's own syntax, where shells differ.
import type { ArithmeticExpansionPart, Command, ParameterExpansionPart, Redirect, SyntaxNode, Word } from 'unbash'
import type { ShellRuleId } from '../../shims/shells/rules.js'
import { objectToShell } from './objections.js'
import { checkComparison } from './output.js'
import { textOf, type Scope } from './scope.js'
import { readParts } from './values.js'

type Found = ShellRuleId | false | undefined

const variableRules: readonly [RegExp, ShellRuleId][] = [
  [/^RANDOM$/, 'sh/no-random'],
  [/^E?UID$/, 'sh/no-uid'],
  [/^(?:PIPESTATUS|FUNCNAME|BASH_SOURCE|BASH_REMATCH)$/, 'sh/no-bash-variables'],
]

// ++ and --, **, and a base as in 16#ff.
const arithmeticExtension = /\w(?:\+\+|--)(?!\s*[\w$(])|(?<![\w)]\s*)\+\+[a-z_]|\*\*|\b\d+#/i
// For other commands an unquoted [^a] is likely a regular expression.
const takesFileNames = /^(?:cat|cp|echo|ls|mv|rm|set)$/
const fileName = /^[a-z/.][\w/.-]*$/i
const fileSubstitution = /^\$\(\s*<\s*[^\s<(]+\s*\)$/
const listOrSequence = /,|^\{(?:-?\d+\.\.-?\d+|[a-z]\.\.[a-z])(?:\.\.-?\d+)?\}$/i

export function checkSyntax(node: SyntaxNode, scope: Scope): void {
  for (const id of listRules(node, scope)) if (id) objectToShell(id, node, scope)
  const read = (word: Word): ReturnType<typeof readParts> => readParts(word.parts, word.value, scope)
  if (node.type === 'TestBinary' && /^[=!]?=$/.test(node.operator))
    checkComparison(read(node.left), read(node.right), node, scope)
  const number =
    node.type === 'Case' && node.items.flatMap(({ pattern }) => pattern).find(({ text }) => /^\d+$/.test(text))
  if (number) checkComparison(read(node.word), read(number), node, scope)
}

function listRules(node: SyntaxNode, scope: Scope): Found[] {
  switch (node.type) {
    case 'TestCommand':
      return ['sh/no-double-brackets']
    case 'ArithmeticCommand':
      return ['sh/no-arithmetic-command']
    case 'ArithmeticFor':
      return ['sh/no-arithmetic-for']
    case 'ArithmeticExpansion':
      return listArithmeticRules(node)
    case 'Select':
      return ['sh/no-select']
    case 'Function':
      return [
        /^function\s/.test(textOf(node, scope)) && 'sh/no-function-keyword',
        node.name.value.includes('-') && 'sh/no-odd-function-names',
      ]
    case 'Pipeline':
      return [node.prefixes.some(({ type }) => type === 'Negation') && 'bourne/no-negation']
    case 'CaseItem':
      return [findCaretRule(node.pattern)]
    case 'Assignment':
      return [node.value.type === 'ArrayValue' || node.index ? 'sh/no-arrays' : node.append && 'sh/no-append']
    case 'HereString':
      return ['sh/no-here-strings']
    case 'Redirect':
      return listRedirectRules(node)
    case 'ProcessSubstitution':
      return ['sh/no-process-substitution']
    case 'CommandExpansion':
      return [
        node.text.startsWith('$(') && 'bourne/no-dollar-parentheses',
        fileSubstitution.test(node.text) && 'sh/no-file-substitution',
      ]
    case 'AnsiCQuoted':
      return ['sh/no-dollar-quotes']
    case 'For':
      return [findCaretRule(node.wordlist), ...listBraceRules(node.wordlist)]
    case 'ArrayValue':
      return listBraceRules(node.elements)
    case 'Command':
      return listCommandRules(node)
    case 'SimpleExpansion':
      return [findVariableRule(node.text.slice(1), scope)]
    case 'ParameterExpansion':
      return listExpansionRules(node, scope)
    default:
      return []
  }
}

function listArithmeticRules({ text }: ArithmeticExpansionPart): Found[] {
  const expression = text.replace(/\$\{[^}]*\}/g, 'x')
  return [
    text.startsWith('$[') ? 'sh/no-old-arithmetic' : 'bourne/no-arithmetic',
    arithmeticExtension.test(expression) && 'sh/no-arithmetic-extensions',
  ]
}

function listCommandRules({ name, args }: Command): Found[] {
  const words = args.filter(word => word.type === 'Word')
  return [takesFileNames.test(name?.value ?? '') && findCaretRule(words), ...listBraceRules(words)]
}

function listRedirectRules({ operator, descriptor, target }: Redirect): Found[] {
  const duplicatesToFile = operator === '>&' && !descriptor && fileName.test(target?.text ?? '')
  return [
    (operator === '&>' || duplicatesToFile) && 'sh/no-joint-redirection',
    descriptor?.type === 'FileDescriptor' && descriptor.value > 9 && 'sh/no-high-descriptors',
  ]
}

function listExpansionRules({ parameter, prefix, index, operation }: ParameterExpansionPart, scope: Scope): Found[] {
  return [
    index ? 'sh/no-arrays' : prefix === '!' && 'sh/no-indirection',
    operation?.type !== 'Default' && findVariableRule(parameter, scope),
    operation?.type === 'Remove' && findCaretRule([operation.operand]),
    operation?.type === 'Replace' && 'sh/no-replacement',
    operation?.type === 'Slice' && 'sh/no-substrings',
    (operation?.type === 'Remove' || prefix === '#') && 'bourne/no-trimming',
  ]
}

function listBraceRules(words: readonly Word[] = []): Found[] {
  return words
    .filter(({ text }) => text.includes('{'))
    .flatMap(({ parts = [] }) => parts.filter(({ type }) => type === 'BraceExpansion'))
    .map(({ text }) => listOrSequence.test(text) && 'sh/no-brace-expansion')
}

function findCaretRule(patterns: readonly Word[] = []): Found {
  return (
    patterns.some(({ parts }) => parts?.some(({ type, text }) => type === 'Glob' && text.startsWith('[^'))) &&
    'sh/no-caret-negation'
  )
}

function findVariableRule(name: string, { file }: Scope): Found {
  const id = variableRules.find(([names]) => names.test(name))?.[1]
  return id && !file.text.includes(`${name}=`) && id
}
