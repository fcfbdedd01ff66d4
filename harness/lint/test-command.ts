// The command "test", or "[", where shells differ.
import { isKnown } from '../../shims/unknown.js'
import type { ShellRuleId } from '../../shims/shells/rules.js'
import { objectToShell } from './objections.js'
import { checkComparison } from './output.js'
import type { Scope, Span } from './scope.js'
import type { Argument } from './values.js'

const textComparison = /^!?=$/
const takesText = /^(?:!?=|-[nz])$/
// 128 and the number of INT, KILL, PIPE or TERM.
const signalStatus = /^1(?:30|37|41|43)$/
const sendsSignal = /\bkill\b|\|/

export function checkTest(given: readonly Argument[], span: Span, scope: Scope): void {
  const args = given[0]?.text === '!' && given.length !== 3 ? given.slice(1) : given
  for (const id of listRules(args.map(({ text }) => text))) if (id) objectToShell(id, span, scope)
  const [left, operator, right] = args
  if (!left || !operator || !right || args.length > 3) return
  if (/^[=!]?=$/.test(operator.text)) checkComparison(left, right, span, scope)
  const expectsSignal = /^(?:=|-eq)$/.test(operator.text) && [left, right].some(({ text }) => signalStatus.test(text))
  if (expectsSignal && sendsSignal.test(scope.code.text) && scope.code.text.includes('$?'))
    objectToShell('sh/signal-status', span, scope, 'test')
}

function listRules(words: readonly string[]): (ShellRuleId | false)[] {
  const joins = (word: string, index: number): boolean => {
    const isInside = index > 0 && index < words.length - 1
    return isInside && /^-[ao]$/.test(word) && !textComparison.test(words[index - 1] ?? '')
  }
  const mayLookLikeOperator = (word: string, index: number): boolean => {
    const isComparedAsText = takesText.test(words[index - 1] ?? '') || textComparison.test(words[index + 1] ?? '')
    return isComparedAsText && !isKnown(word.charAt(0))
  }
  const isJoined = words.length > 3 && words.some(joins)
  return [
    words.length > 2 && words.slice(1, -1).includes('==') && 'test/no-double-equals',
    isJoined && 'test/no-and-or',
    isJoined && words.some(mayLookLikeOperator) && 'test/ambiguous-and-or',
    words.length === 2 && words[0] === '-e' && 'bourne/no-test-e',
  ]
}
