// The syntax that bash 3.2 can't read, or reads as something else.
import type { Coproc, Redirection, SyntaxNode } from 'unbash'
import type { BashQuirkId } from '../../../tools/bash.js'
import type { Span } from './draft.js'
import { refuse, type Place } from './place.js'
import { spellInnerNote } from './spelling.js'

const posixMode = /\bposix\b|POSIXLY_CORRECT/

export function editSyntax(node: SyntaxNode, place: Place): void {
  const refuseToken = (id: BashQuirkId, { pos, end }: Span, token: string): void =>
    refuse(place, { id, pos, end, message: `syntax error near unexpected token \`${token}'` })
  switch (node.type) {
    case 'Pipeline':
      if (node.operators.includes('|&')) refuseToken('bash/no-error-pipe', node, '&')
      if (node.prefixes.filter(({ type }) => type === 'Negation').length > Math.min(1, node.commands.length))
        refuseToken('bash/no-double-negation', node, '!')
      return
    case 'TestCommand':
    case 'ArithmeticCommand': {
      const [, keyword] =
        /^[ \t]+(then|do|done|fi|else|\})(?![\w-])/.exec(place.draft.text.slice(node.end, node.end + 80)) ?? []
      return keyword === undefined ? undefined : refuseToken('bash/keyword-needs-semicolon', node, keyword)
    }
    case 'Function':
      if (node.body.type !== 'Subshell' || place.draft.original({ pos: node.name.end, end: node.body.pos }).trim())
        return
      return refuseToken('bash/function-needs-parentheses', node.name, '(')
    case 'CaseItem':
      if (!node.terminator?.endsWith('&')) return
      return refuseToken('bash/no-fall-through', { pos: node.end - node.terminator.length, end: node.end }, '&')
    case 'Redirect':
      if (node.operator === '&>>') refuseToken('bash/no-joint-append', node, '>')
      return editNamedDescriptor(node, place)
    case 'HereDoc':
    case 'HereString':
      return editNamedDescriptor(node, place)
    case 'Coproc':
      return editCoproc(node, place)
    case 'TestUnary':
      if (node.operator !== '-v' && node.operator !== '-R') return
      return refuse(place, { ...spanOf(node), id: 'bash/no-test-v', message: 'conditional binary operator expected' })
    case 'TestBinary':
      if (node.operator === '=~' || !node.right.parts?.some(({ type }) => type === 'ExtendedGlob')) return
      return refuse(place, {
        ...spanOf(node),
        id: 'bash/pattern-needs-extglob',
        message: "syntax error in conditional expression: unexpected token `('",
        only: { option: 'extglob', isOn: false },
      })
    case 'ProcessSubstitution':
      if (!place.settings.isPosix && !place.draft.mentions(posixMode)) return
      return refuse(place, {
        ...spanOf(node),
        id: 'bash/no-process-substitution-as-sh',
        message: "syntax error near unexpected token `('",
        only: { option: 'posix', isOn: true },
      })
  }
}

/** {name} is a plain word. A compound command can have none after it. */
function editNamedDescriptor(redirection: Redirection, place: Place): void {
  const id = 'bash/no-named-descriptors'
  const { descriptor } = redirection
  const { draft, ancestors } = place
  if (descriptor?.type !== 'FileDescriptorVariable') return
  const word = draft.original(descriptor)
  if (ancestors.at(-1)?.type !== 'Command')
    refuse(place, { ...spanOf(redirection), id, message: `syntax error near unexpected token \`${word}'` })
  else if (draft.shows(id, redirection)) draft.replace(descriptor, `${word}${spellInnerNote(id, redirection, draft)} `)
}

/** It is a plain word too, and so the name of a command that is not found. */
function editCoproc(node: Coproc, place: Place): void {
  const id = 'bash/no-coproc'
  const { draft } = place
  const keyword = { pos: node.pos, end: node.pos + 'coproc'.length }
  if (node.body.type !== 'Command')
    refuse(place, { ...spanOf(node), id, message: "syntax error near unexpected token `}'" })
  else if (draft.shows(id, node)) draft.replace(keyword, `coproc${spellInnerNote(id, node, draft)}`)
}

function spanOf({ pos, end }: Span): Span {
  return { pos, end }
}
