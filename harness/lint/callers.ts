// A function or a library is guarded if it is used, and only from guarded places.
import { basename } from 'node:path'
import { covers, readChoice } from './guards.js'
import { isNamedForPlatform } from './questions.js'
import { isBash, type FileState, type Objection, type Scope } from './scope.js'

export function judgeGuards(files: readonly FileState[]): (objection: Objection) => boolean {
  const listCallers = indexCallers(files)
  const functions = new Set(files.flatMap(file => [...file.functions]))

  /** Which files a library stands beside can't always be told, so any file's function may be the one that is meant. */
  function isAbsenceHarmless({ tool = '', scope: { file } }: Objection): boolean {
    return file.sought.has(tool) || (file.isPartOfMore && functions.has(tool) && tool !== 'perl')
  }

  // Verdicts are kept, or each objection in a long chain of calls would walk all of it.
  const verdictsByRule = new Map<string, Map<Scope, boolean>>()
  return objection => {
    const { id, tool, platform = '', scope: place } = objection
    if (id.endsWith('/absent') && isAbsenceHarmless(objection)) return true
    // A library with no #! line is read by the shell of the file that loads it.
    const dependsOnLoader = id.startsWith('sh/') && id !== 'sh/signal-numbers' && isOwnCodeOfLibrary(place)
    const rule = `${id} ${tool} ${platform} ${place.harmsOnlyCaller} ${dependsOnLoader}`
    const verdicts = verdictsByRule.get(rule) ?? new Map<Scope, boolean>()
    verdictsByRule.set(rule, verdicts)
    const reachedFrom = new Map<Scope, Scope | undefined>([[place, undefined]])
    for (const scope of reachedFrom.keys()) {
      if (verdicts.get(scope) || scope.guard.unreachedOn?.includes(platform)) continue
      if (place.harmsOnlyCaller && scope.isSubshell) continue
      if (dependsOnLoader && isBash(scope.dialect)) continue
      if (covers(scope.guard, id, tool) || isExcusedByName(scope, id, tool)) continue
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

/** Not code that it hands to a new shell. */
function isOwnCodeOfLibrary({ file, shell }: Scope): boolean {
  return !file.text.startsWith('#!') && shell.text === file.text
}

/** A function that is named for the tool or for a system, as get_by_wget is, is one of several to choose from. */
function isExcusedByName({ functionName = '' }: Scope, id: string, tool: string | undefined): boolean {
  if (id.endsWith('/absent') && functionName === tool) return true
  return isNamedForPlatform(functionName) || covers(readChoice(functionName), id, tool)
}

function indexCallers(files: readonly FileState[]): (scope: Scope) => Scope[] {
  const callsByName = new Map<string, Scope[]>()
  for (const { name, scope } of files.flatMap(({ calls }) => calls)) {
    if (!callsByName.has(name)) callsByName.set(name, [])
    callsByName.get(name)?.push(scope)
  }

  function listUsers(name: string, { file, functionName }: Scope): Scope[] {
    return (callsByName.get(name) ?? []).filter(caller => {
      if (caller.file === file) return caller.functionName !== functionName
      // A file with no function of that name must have it from somewhere.
      return caller.file.libraries.includes(file.path) || (file.isPartOfMore && !caller.file.functions.has(name))
    })
  }

  /** A file that is loaded under a name which reading can't tell is loaded by those that call its functions. */
  function listLoaders(scope: Scope): Scope[] {
    const { file } = scope
    const loaders = listUsers(basename(file.path), scope)
    if (loaders.length > 0) return loaders
    return [...file.functions].flatMap(name => listUsers(name, scope)).filter(caller => caller.file !== file)
  }

  return scope => {
    const { file, functionName, dialect } = scope
    if (scope.harmsLoader && file.isPartOfMore) return listLoaders(scope)
    const callers = functionName === undefined ? [] : listUsers(functionName, scope)
    const isLoaded =
      functionName === undefined ? dialect === 'unknown' || isOwnCodeOfLibrary(scope) : callers.length === 0
    return isLoaded ? listUsers(basename(file.path), scope) : callers
  }
}
