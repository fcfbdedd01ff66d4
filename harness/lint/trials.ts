// Tells when a command is only tried: the script is ready for it to fail. Each function gives the guard on it.
import type { AndOr, Redirected, Statement, SyntaxNode } from 'unbash'
import { givesUp, leaves } from './endings.js'
import { hidesErrors, isShellTrial, isTestCommand, looksForProgram, triesShell } from './questions.js'
import { textOf, type Guard, type Scope } from './scope.js'

const endsInSilence = /(?:> ?\/dev\/null 2>&1|(?:&|\) *2)> ?\/dev\/null)$/
const comparesNumbers = /^(?:test|\[)\s.*-eq/
const silentBody = /^\{\s*[^\n;]*> ?\/dev\/null 2>&1;?\s*\}$/

/** It is silent or a search, and the next statement looks at the outcome. Or it uses a builtin if the shell has it. */
export function readStatementTrial(command: SyntaxNode, next: Statement | undefined, scope: Scope): Guard | undefined {
  const text = textOf(command, scope)
  const isPlain = (command.type === 'Command' || command.type === 'Redirected') && !text.includes('\n')
  if (!hidesErrors.test(text) && !(isPlain && looksForProgram.test(text))) return undefined
  return {
    coversTools: next !== undefined && looksAtOutcome(textOf(next, scope), readAssignedName(text)),
    coversAll: isPlain && isShellTrial(text),
  }
}

/** A choice by the status of an eval is one by what the shell can parse. */
export function readEvalChoice(command: SyntaxNode, previous: Statement | undefined, scope: Scope): Guard | undefined {
  const choosesByStatus = command.type === 'Case' && command.word.text.includes('$?')
  return choosesByStatus && previous && textOf(previous, scope).startsWith('eval ') ? { coversAll: true } : undefined
}

/** Whatever stops a subshell whose errors are hidden and whose failure is dealt with, the script goes on. */
export function readSubshellTrial({ command, redirects }: Redirected, scope: Scope): Guard | undefined {
  const isSilent = command.type === 'Subshell' && redirects.some(each => hidesErrors.test(textOf(each, scope)))
  return isSilent && scope.guard.coversTools ? { coversAll: true } : undefined
}

/** "test A || test B" is one condition, and not a fallback, unless it hides errors. */
export function hasFallback({ commands, operators }: AndOr, index: number, text: string): boolean {
  const lastFallback = commands.findLastIndex((command, at) => operators[at - 1] === '||' && !givesUp(command))
  return index < lastFallback && (!isTestCommand(text) || text.includes('2>') || comparesNumbers.test(text))
}

/** Whether a step of a list runs in silence to decide on the next. */
export function isSilentStep({ commands, operators }: AndOr, index: number, text: string): boolean {
  if (operators[index] === undefined) return false
  if (endsInSilence.test(text)) return operators[index] === '||' || commands.length === 2 || leaves(commands.at(-1))
  return hidesErrors.test(text) && operators[index] === '&&' && leaves(commands.at(-1))
}

/** Whether a function with this body only tries one command. */
export function isProbeBody(text: string): boolean {
  return silentBody.test(text) || (!text.slice(2, -2).includes('\n') && triesShell(text))
}

export function readAssignedName(text: string): string | undefined {
  return /^(?:local )?(\w+)=[^\n]*$/.exec(text)?.[1]
}

/** It reads the status, or asks whether the variable was left empty. */
function looksAtOutcome(statement: string, variable: string | undefined): boolean {
  const [line = ''] = statement.split('\n', 1)
  if (line.includes('$?')) return true
  return variable !== undefined && new RegExp(`-[nz] "?\\$\\{?${variable}\\b|\\$\\{${variable}:[-=]`).test(line)
}
