// NAME=value before a shell function, which shells treat in several ways.
import type { Command } from 'unbash'
import { objectToShell } from './objections.js'
import type { Scope } from './scope.js'

const exportedAlready = /^(?:HOME|LANG|PATH|SHELL|TERM|USER)$/
/** By custom, programs read no name in small letters. */
const onlyForShell = /^(?:IFS|_\w+|(?!\w*_proxy$|npm_)[a-z][a-z\d_]*)$/
const endsFunction = /^\}|; *\}$/m

/** macOS's sh keeps the value after the call, and FreeBSD's does not export it. Often nothing would notice. */
export function checkAssignmentsBefore(command: Command, scope: Scope): void {
  const names = command.prefix.flatMap(part => (part.type === 'Assignment' ? [part.name] : []))
  if (names.length === 0) return
  const rest = scope.code.text.slice(command.end)
  for (const platform of scope.file.platforms) {
    const object = (place: Scope): void =>
      objectToShell('sh/assignment-before-function', command, place, undefined, [platform])
    const system = platform.shell ? undefined : platform.target?.system.name
    if (system === 'freebsd') {
      if (names.some(name => needsExport(name, scope))) object(scope)
    } else if (system !== 'macos') {
      object(scope)
    } else if (names.some(name => isSeenIn(rest, name, scope))) {
      const [restOfFunction = ''] = rest.split(endsFunction, 1)
      object({ ...scope, harmsOnlyCaller: !names.some(name => isSeenIn(restOfFunction, name, scope)) })
    }
  }
}

/** After a case's step, any program of the later cases may read it. */
function isSeenIn(laterCode: string, name: string, { caseName, isSubshell }: Scope): boolean {
  if (isSubshell) return false
  const nextMention = new RegExp(`\\$\\{?${name}\\b|\\b${name}=`).exec(laterCode)?.[0]
  return nextMention === undefined ? caseName !== undefined : nextMention.startsWith('$')
}

function needsExport(name: string, { file, caseName }: Scope): boolean {
  // What another case exports is mostly lost with its subshell.
  const indentation = caseName === undefined ? '[ \\t]*' : ''
  const exported = new RegExp(`^${indentation}export (?:\\w+ )*${name}\\b`, 'm')
  if (exportedAlready.test(name) || file.ownTexts.some(text => exported.test(text))) return false
  const use = `\\$\\{?${name}\\b`
  const readByChild = new RegExp(`sh -\\w*c +(?:'[^']*|"(?:[^"\\\\]|\\\\[^])*\\\\)${use}`)
  if (readByChild.test(file.text)) return true
  return !onlyForShell.test(name) && !file.ownTexts.some(text => new RegExp(use).test(text))
}
