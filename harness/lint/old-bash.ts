// Reports the places where the imitation of bash 3.2 finds a difference. Other shells lack some of the same things.
import type { Command, ParsedScript, SyntaxNode } from 'unbash'
import { judgeCall } from '../../shims/shells/bash32/calls/builtins.js'
import type { Difference } from '../../shims/shells/bash32/edits/draft.js'
import { listDifferences } from '../../shims/shells/bash32/edits/edit-code.js'
import { hasOldBash, objectToOldBash, objectToShell } from './objections.js'
import { countBelow } from './positions.js'
import { isBash, isSh, type Scope, type Span } from './scope.js'
import type { Argument } from './values.js'
import { isLikelyToShow } from './old-bash-reasons.js'
import { Site } from './old-bash-site.js'

/** A fallback after these makes up for nothing: the first two give an answer, and the others don't fail. */
const hasNoFallback = /^(?:test|\[|source|\.|echo)$/

/** The scope to walk a piece of code in. */
export function findDifferences(script: ParsedScript, scope: Scope): Scope {
  const { code, dialect, file, shell } = scope
  const matters = file.platforms.some(platform => isSh(dialect) || hasOldBash(platform, dialect))
  if (!matters) return { ...scope, unvisited: undefined }
  const differences = listDifferences(script, code.text, isSh(dialect) || shell.isPosix === true)
  return { ...scope, unvisited: { script, differences: differences.toSorted((a, b) => a.pos - b.pos) } }
}

/** Called as the walk leaves a node, so each difference gets the guards of the smallest node that holds it. */
export function checkDifferences(node: SyntaxNode, scope: Scope): void {
  if (!scope.unvisited?.differences.length) return
  for (const difference of takeDifferences(node, scope)) {
    const site = new Site(difference, scope.unvisited.script, scope)
    if (isLikelyToShow(site)) object(site)
  }
}

/** The imitation judges a call with variables in it as it runs. Lint can do so where it knows their values. */
export function checkValues(name: string, args: readonly Argument[], command: Command, scope: Scope): void {
  if (!scope.unvisited || command.name?.text !== name || !args.some(({ span }) => span.text.includes('$'))) return
  const hints = { echoReadsEscapes: isSh(scope.dialect), isHeard: true, mentionsEscapes: true }
  const id = judgeCall(
    name,
    args.map(({ text }) => text),
    hints,
  )?.id
  const site = id && new Site({ id, pos: command.pos, end: command.end }, scope.unvisited.script, scope)
  if (site && isLikelyToShow(site)) object(site)
}

/** Those inside the span, which no later node then gets. */
export function takeDifferences({ pos, end }: Span, { unvisited }: Scope): Difference[] {
  const differences = unvisited?.differences ?? []
  const taken: Difference[] = []
  let at = countBelow(differences, pos, difference => difference.pos)
  for (let next = differences[at]; next && next.pos < end; next = differences[at]) {
    if (next.end <= end) taken.push(...differences.splice(at, 1))
    else at++
  }
  return taken
}

function object(site: Site): void {
  const { difference, scope } = site
  const { id, isSyntaxError } = difference
  const { file, dialect, line } = scope
  const tool = site.builtin === undefined || hasNoFallback.test(site.builtin) ? undefined : site.builtin
  const otherShells = file.platforms.filter(platform => !hasOldBash(platform, dialect))
  objectToShell(id, difference, scope, tool, otherShells)

  // No guard inside a command keeps bash from reading all of it.
  const isReadWithFile = isSyntaxError && site.isReadWithFile
  const place = isSyntaxError && line ? { ...line.scope, caseName: scope.caseName, harmsLoader: isReadWithFile } : scope
  const isExcused = isReadWithFile ? line?.mayBeUnread : file.mindsOldBash && isBash(dialect)
  // Every system's sh lacks that, so it is one finding for them all.
  const rule = id === 'bash/no-process-substitution-as-sh' && isSh(dialect) ? 'sh/no-process-substitution' : id
  if (!isExcused) objectToOldBash(rule, difference, place, tool)
}
