// bash reads a whole line of commands before it runs any. Only an earlier line can keep it from a syntax error.
import type { Statement, SyntaxNode } from 'unbash'
import { listUsedNames, tellsPlatformsApart } from './guards.js'
import { checksBashVersion } from './precautions.js'
import { isSh, textOf, type Line, type Scope } from './scope.js'

const leaving = /\b(?:exit|return|exec|\w*(?:die|fatal|abort|error|fail|bail)\w*)\b/i

/** The line that holds a statement of a script. `scope` is that of the statement, with the line of the one before. */
export function findLine({ pos }: Statement, previous: Statement | undefined, scope: Scope): Line {
  const { line, code, shell, dialect } = scope
  const hasLeft = previous !== undefined && (line?.hasLeft === true || mayLeave(previous.command, scope))
  if (line && previous && !code.text.slice(previous.end - 1, pos).includes('\n')) return { ...line, hasLeft }
  return { pos, scope, hasLeft, mayBeUnread: hasLeft, isPosix: shell.isPosix ?? isSh(dialect) }
}

/** For good, or because bash is old. In doubt it does. */
function mayLeave(command: SyntaxNode, scope: Scope): boolean {
  const { file } = scope
  if (command.type === 'Command' && /^(?:exit|return)$/.test(command.name?.text ?? '')) return true
  if (!file.mindsOldBash) return false
  const text = textOf(command, scope)
  const callsCheck = listUsedNames(text).some(name => file.versionChecks.has(name))
  const checks = callsCheck || (tellsPlatformsApart(text, scope) && leaving.test(text))
  if (command.type === 'Function') {
    if (checks) file.versionChecks.add(command.name.value)
    return false
  }
  const loads = /(?:^|\s)(?:\.|source|load)\s/.test(text)
  return checks || (loads && file.ownTexts.slice(1).some(library => checksBashVersion({ text: library })))
}
