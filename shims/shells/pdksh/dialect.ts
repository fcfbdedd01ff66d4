// Makes mksh refuse what it has gained since it and OpenBSD's sh parted. Much of that is bash's syntax.
import { forEachChild, type Command, type SyntaxNode } from 'unbash'
import { insert, type Edit } from '../../../base/edit.js'
import { editTest, listBuiltinEdits, takesOnly, type Builtins } from '../ash/builtin-edits.js'
import { listSyntaxEdits } from '../ash/syntax-edits.js'
import { commonOptions, type Dialect } from '../editing/dialect.js'

const notFoundStatus = 127
/** The prologue can't unset these. */
const mkshVariable = /^(?:BASHPID|EPOCHREALTIME|KSH_VERSION|PIPESTATUS)$/
const optionsWithNoLetter =
  'bgnice braceexpand csh-history emacs gmacs ignoreeof nohup physical posix sh vi vi-esccomplete vi-show8 ' +
  'vi-tabcomplete viraw'

const runProgram: Builtins[string] = (_, { name }) => (name ? [insert(name.pos, '_shport_program ')] : [])
const builtins: Builtins = {
  'exec': takesOnly('', notFoundStatus),
  'read': takesOnly('prsu', 1),
  'realpath': runProgram,
  'rename': runProgram,
  'source': runProgram,
  'test': editTest,
  '[': editTest,
}

export const openbsdSh: Dialect = {
  name: 'openbsd',
  optionLetters: {
    ...commonOptions,
    ...Object.fromEntries(optionsWithNoLetter.split(' ').map(name => [name, ''])),
    keyword: 'k',
    login: 'l',
    markdirs: 'X',
    privileged: 'p',
    restricted: 'r',
  },
  ignoredLetters: '',
  asksAsItLoads: true,
  listEdits,
}

function listEdits(node: SyntaxNode, text: string): Edit[] {
  switch (node.type) {
    case 'Command':
      return node.name?.text === 'eval' ? editEval(node, text) : listBuiltinEdits(node, builtins, openbsdSh)
    case 'AnsiCQuoted':
      // With an escaped quote mark inside, the rest would be read otherwise than it was parsed.
      return node.text.includes("\\'") ? [] : [insert(node.pos, '\\')]
    case 'CaseItem':
      return node.terminator === ';&'
        ? [insert(text.lastIndexOf(';&', node.end) + 1, ' ')]
        : listSyntaxEdits(node, text)
    case 'SimpleExpansion':
      return hideVariable(node.text.slice(1), node.pos + 1, text)
    case 'ParameterExpansion':
      // It has arrays, though no syntax for assigning a whole one.
      return [
        ...hideVariable(node.parameter, node.parameterPos, text),
        ...(node.index || mkshVariable.test(node.parameter) ? [] : listSyntaxEdits(node, text)),
      ]
    case 'ArrayValue':
      return [insert(text.indexOf('(', node.pos), ':')]
    case 'CommandExpansion':
      return node.text.startsWith('$(') ? spoilUnbalancedCases(node, text) : []
    case 'Assignment':
      return node.append ? listSyntaxEdits(node, text) : []
    case 'ArithmeticCommand':
    case 'HereString':
    case 'LocaleString':
      return listSyntaxEdits(node, text)
    default:
      return []
  }
}

/**
 * OpenBSD's eval runs its code with set -e off, and then puts the option back as it was. A function can't do that,
 * since the code acts on its caller's arguments and variables. An eval may run another, so each has its own variable.
 * The loop keeps break and continue from those around the eval, which they can't reach there either.
 */
function editEval({ pos, end, args: [first] }: Command, text: string): Edit[] {
  if (!first) return []
  const saved = `_shport_flags_${text.length}_${pos}`
  return [
    insert(pos, '{ for _ in 1; do '),
    insert(first.text === '--' ? first.end : first.pos, ` typeset ${saved}=\\$-\\; set +e\\; `),
    insert(end, `; done; _shport_end_eval ${saved}; }`),
  ]
}

function hideVariable(name: string, pos: number, text: string): Edit[] {
  return mkshVariable.test(name) && !text.includes(`${name}=`) ? [insert(pos, 'no_')] : []
}

/** OpenBSD's sh finds the end of $(...) by counting parentheses. Without the keyword, mksh ends it at the same one. */
function spoilUnbalancedCases(parent: SyntaxNode, text: string): Edit[] {
  const edits: Edit[] = []
  forEachChild(parent, node => {
    if (node.type === 'CommandExpansion' || (node.type === 'Script' && node.source !== undefined)) return
    const isOpened = ({ pos }: SyntaxNode): boolean => text[pos] === '(' || text.slice(0, pos).trimEnd().endsWith('(')
    if (node.type === 'Case' && !node.items.every(isOpened)) edits.push(insert(node.pos, '\\'))
    else edits.push(...spoilUnbalancedCases(node, text))
  })
  return edits
}
