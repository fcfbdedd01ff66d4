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
    return (callsByName.get(name) ?? []).filter(caller =>
      caller.file === file ? caller.functionName !== functionName : caller.file.libraries.includes(file.path),
    )
  }

  // Verdicts are kept, or each objection in a long chain of calls would walk all of it.
  const verdictsByRule = new Map<string, Map<Scope, boolean>>()
  return ({ id, tool, scope: place }) => {
    const verdicts = verdictsByRule.get(`${id} ${tool}`) ?? new Map<Scope, boolean>()
    verdictsByRule.set(`${id} ${tool}`, verdicts)
    const reachedFrom = new Map<Scope, Scope | undefined>([[place, undefined]])
    for (const scope of reachedFrom.keys()) {
      // A function that is named for the tool only passes the call on.
      const passesCallOn = id.endsWith('/absent') && scope.functionName === tool
      if (verdicts.get(scope) || covers(scope.guard, id, tool) || passesCallOn) continue
      const callers = verdicts.has(scope) ? [] : listCallers(scope)
      if (callers.length === 0) {
        for (let open: Scope | undefined = scope; open; open = reachedFrom.get(open)) verdicts.set(open, false)
        return false
      }
      for (const caller of callers) if (!reachedFrom.has(caller)) reachedFrom.set(caller, scope)
    }
    for (const scope of reachedFrom.keys()) verdicts.set(scope, true)
    return true
  }
}
