// In a case's body, a failure counts only if && carries it to the end.
import type { ArithmeticFor, For, Statement, While } from 'unbash'
import { isKnown } from '../../shims/unknown.js'
import { leaves } from './endings.js'
import { objectEverywhere } from './objections.js'
import { textOf, type Scope } from './scope.js'

// It leaves, reads the status, or notes the failure after ||.
const passesFailureOn = /(?:^|[\s;&|({])(?:return|exit)(?![\w.-])|\$\?|\|\|\s*(?:echo|\w+=)/

export function checkChain(statements: readonly Statement[], scope: Scope): void {
  // A list that goes on to set its own status, as one that prints evidence and fails does, needs no chain up to there.
  const decidedAt = statements.findLastIndex(statement => /^(?:false|exit|return)\b/.test(textOf(statement, scope)))
  statements.forEach(({ command, background }, index) => {
    const next = statements[index + 1]
    if (!next || index < decidedAt || background) return
    const isStatusUsed = leaves(command) || textOf(next, scope).includes('$?')
    if (isStatusUsed) return
    const last = command.type === 'AndOr' ? (command.commands.at(-1) ?? command) : command
    // A part that is filled in at run time may bring its own &&.
    if (!isKnown(textOf(last, scope).slice(-1))) return
    const lastLine = last.pos + textOf(last, scope).lastIndexOf('\n') + 1
    objectEverywhere('chain/missing-and', { pos: lastLine, end: last.end }, scope)
  })
}

export function checkLoop(loop: For | While | ArithmeticFor, scope: Scope): void {
  const body = textOf(loop.body, scope)
  const reportsFailure = passesFailureOn.test(body) || leaves(loop.body)
  if (!reportsFailure && isKnown(body.trimEnd().slice(-1))) objectEverywhere('chain/loop-hides-failure', loop, scope)
}
