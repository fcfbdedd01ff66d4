// NAME=value before a shell function, which shells treat in several ways.
import type { Command } from 'unbash'
import { objectToShell } from './objections.js'
import type { Scope } from './scope.js'

/** They are exported already, or are a script's own. */
const needsNoExport = /^(?:HOME|IFS|LANG|PATH|SHELL|TERM|USER|_\w+)$/

/** macOS's sh keeps the value after the call, and FreeBSD's does not export it. Often nothing would notice. */
export function checkAssignmentsBefore(command: Command, scope: Scope): void {
  const names = command.prefix.flatMap(part => (part.type === 'Assignment' ? [part.name] : []))
  if (names.length === 0) return
  const spared = [
    !names.some(name => isSeenLater(name, command, scope)) && 'macos',
    names.every(name => needsNoExport.test(name) || isReadByShell(name, scope)) && 'freebsd',
  ]
  const platforms = scope.file.platforms.filter(
    ({ target, shell }) => shell || !spared.includes(target?.system.name ?? ''),
  )
  objectToShell('sh/assignment-before-function', command, scope, undefined, platforms)
}

/** After a case's step, any program of the later cases may read it. */
function isSeenLater(name: string, { end }: Command, { code, caseName, isSubshell }: Scope): boolean {
  if (isSubshell) return false
  const nextMention = new RegExp(`\\$\\{?${name}\\b|\\b${name}=`).exec(code.text.slice(end))?.[0]
  return nextMention === undefined ? caseName !== undefined : nextMention.startsWith('$')
}

function isReadByShell(name: string, { file }: Scope): boolean {
  const isRead = (text: string): boolean => text.includes(`$${name}`) || text.includes(`\${${name}`)
  return file.ownTexts.some(isRead) && !/sh -\w*c /.test(file.text)
}
