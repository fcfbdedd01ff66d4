// A function or a library is guarded if it is used, and only from guarded places.
import { basename } from 'node:path'
import { covers } from './guards.js'
import type { FileState, Objection, Scope } from './scope.js'

export function judgeGuards(files: readonly FileState[]): (objection: Objection) => boolean {
  const callsByName = new Map<string, Scope[]>()
  for (const { name, scope } of files.flatMap(({ calls }) => calls)) {
    if (!callsByName.has(name)) callsByName.set(name, [])
    callsByName.get(name)?.push(scope)
  }

  function listCallers({ file, functionName, dialect }: Scope): Scope[] {
    const name = functionName ?? (dialect === 'unknown' ? basename(file.path) : '')
    return (callsByName.get(name) ?? []).filter(caller => caller.file === file ? caller.functionName !== functionName : caller.file.libraries.includes(file.path))
  }

  return ({ id, tool, scope: place }) => {
    const seen = new Set<Scope>()
    const isGuarded = (scope: Scope): boolean => {
      // A function that is named for the tool only passes the call on.
      if (seen.has(scope) || covers(scope.guard, id, tool) || (id.endsWith('/absent') && scope.functionName === tool)) return true
      seen.add(scope)
      const callers = listCallers(scope)
      return callers.length > 0 && callers.every(isGuarded)
    }
    return isGuarded(place)
  }
}
