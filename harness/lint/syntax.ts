// The shell's own syntax, where shells differ.
import type { ParameterExpansionPart, Redirect, SyntaxNode, Word } from 'unbash'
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
  [/^(?:BASHPID|EPOCHSECONDS|EPOCHREALTIME|SRANDOM)$/, 'bash/no-newer-variables'],
]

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
    case 'TestUnary':
      return [node.operator === '-v' && 'bash/no-test-v']
    case 'ArithmeticCommand':
      return ['sh/no-arithmetic-command']
    case 'ArithmeticFor':
      return ['sh/no-arithmetic-for']
    case 'ArithmeticExpansion':
      return [
        node.text.startsWith('$[') ? 'sh/no-old-arithmetic' : 'bourne/no-arithmetic',
        /\w(?:\+\+|--)(?!\s*[\w$(])|(?<![\w)]\s*)\+\+[a-z_]|\*\*|\b\d+#/i.test(
          node.text.replace(/\$\{[^}]*\}/g, 'x'),
        ) && 'sh/no-arithmetic-extensions',
      ]
    case 'Select':
      return ['sh/no-select']
    case 'Coproc':
      return ['bash/no-coproc']
    case 'Function':
      return [
        /^function\s/.test(textOf(node, scope)) && 'sh/no-function-keyword',
        node.name.value.includes('-') && 'sh/no-odd-function-names',
      ]
    case 'Pipeline':
      return [
        node.operators.includes('|&') && 'bash/no-error-pipe',
        node.prefixes.some(({ type }) => type === 'Negation') && 'bourne/no-negation',
      ]
    case 'CaseItem':
      return [node.terminator?.endsWith('&') && 'bash/no-fall-through', findCaretRule(node.pattern)]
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
        /^\$\(\s*<\s*[^\s<(]+\s*\)$/.test(node.text) && 'sh/no-file-substitution',
      ]
    case 'AnsiCQuoted':
      return ['sh/no-dollar-quotes']
    case 'For':
      return [findCaretRule(node.wordlist), ...listBraceRules(node.wordlist)]
    case 'ArrayValue':
      return listBraceRules(node.elements)
    case 'Command': {
      const words = node.args.filter(word => word.type === 'Word')
      // For other commands an unquoted [^a] is likely a regular expression.
      return [
        /^(?:cat|cp|echo|ls|mv|rm|set)$/.test(node.name?.value ?? '') && findCaretRule(words),
        ...listBraceRules(words),
      ]
    }
    case 'SimpleExpansion':
      return [findVariableRule(node.text.slice(1), scope)]
    case 'ParameterExpansion':
      return listExpansionRules(node, scope)
    default:
      return []
  }
}

function listRedirectRules({ operator, descriptor, target }: Redirect): Found[] {
  return [
    (operator === '&>' || (operator === '>&' && !descriptor && /^[a-z/.][\w/.-]*$/i.test(target?.text ?? ''))) &&
      'sh/no-joint-redirection',
    operator === '&>>' && 'bash/no-joint-append',
    descriptor?.type === 'FileDescriptorVariable' && 'bash/no-named-descriptors',
    descriptor?.type === 'FileDescriptor' && descriptor.value > 9 && 'sh/no-high-descriptors',
  ]
}

function listExpansionRules({ parameter, prefix, index, operation }: ParameterExpansionPart, scope: Scope): Found[] {
  const { refusesUnset, emptyArrays } = scope.shell
  return [
    index ? 'sh/no-arrays' : prefix === '!' && 'sh/no-indirection',
    operation?.type !== 'Default' && findVariableRule(parameter, scope),
    operation?.type === 'Remove' && findCaretRule([operation.operand]),
    operation?.type === 'Replace' && 'sh/no-replacement',
    operation?.type === 'Slice' && 'sh/no-substrings',
    operation?.type === 'CaseModification' && 'bash/no-case-conversion',
    operation?.type === 'Transform' && 'bash/no-transformations',
    (operation?.type === 'Remove' || prefix === '#') && 'bourne/no-trimming',
    [index, operation?.type === 'Slice' ? operation.length : undefined].some(word =>
      /^\s*-\d+$/.test(word?.text ?? ''),
    ) && 'bash/no-negative-subscripts',
    refusesUnset &&
      emptyArrays.has(parameter) &&
      !prefix &&
      !operation &&
      /^[@*]$/.test(index?.text ?? '') &&
      'bash/empty-array-is-unset',
  ]
}

function listBraceRules(words: readonly Word[] = []): Found[] {
  return words
    .filter(({ text }) => text.includes('{'))
    .flatMap(({ parts = [] }) => parts.filter(({ type }) => type === 'BraceExpansion'))
    .flatMap(({ text }): Found[] => [
      /,|^\{(?:-?\d+\.\.-?\d+|[a-z]\.\.[a-z])(?:\.\.-?\d+)?\}$/i.test(text) && 'sh/no-brace-expansion',
      /^\{(?:\w+\.\.\w+\.\.-?\d+|0\d+\.\.\d+)\}$/.test(text) && 'bash/no-sequence-steps',
    ])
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
