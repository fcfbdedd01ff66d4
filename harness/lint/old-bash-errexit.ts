// Tells where a script counts on what set -e does in today's bash.
import type { Statement, SyntaxNode } from 'unbash'
import { textOf } from './scope.js'
import type { Site } from './old-bash-site.js'

const assigns = /\+\+|--|(?<![=!<>])=(?!=)|<<=|>>=/
const usesOutcome = /\$\{?\?|^(?:return|exit)\s*;?$|BASH_REMATCH/

/** A [[ ]] or (( )) that has no other purpose than to stop the script, and that is not the last thing to run. */
export function isLostAssertion(site: Site): boolean {
  const { scope, text } = site
  const { exitsOnError, trapsErrors } = scope.shell
  if (!(exitsOnError || trapsErrors) || (text.startsWith('((') && assigns.test(text))) return false
  if (site.find('CommandExpansion', 'ProcessSubstitution')) return false
  const inFunction = site.path.slice(site.path.findLastIndex(({ type }) => type === 'Function') + 1)
  for (const node of inFunction.toReversed()) {
    // The status of these is that of a command, which set -e does see.
    if (node.type === 'Subshell' || node.type === 'Pipeline') return false
    // Outside a test, the last condition of a list or a loop is seldom meant to stop anything.
    if (node.type === 'AndOr' && scope.caseName === undefined) return false
    if (node.type === 'For' || node.type === 'While') return scope.caseName !== undefined
    const next = node.type === 'Statement' && findNext(node, site.findParent(node))
    if (next) return !usesOutcome.test(textOf(next, scope))
  }
  return false
}

/** As in ". file 2>/dev/null || true": the script expects that the file may be missing. */
export function isOptionalSource(site: Site): boolean {
  const list = site.findParent(site.find('Command'))
  if (!site.scope.shell.exitsOnError || list?.type !== 'AndOr' || list.pos !== site.difference.pos) return false
  const goesOn = /^\s*\|\|\s*(?:true|:)$/.test(textOf({ pos: site.difference.end, end: list.end }, site.scope))
  const isLookedFor = [...'efrs'].some(letter => site.scope.code.text.includes(`-${letter} ${site.words[1]}`))
  return goesOn && !isLookedFor && !site.text.startsWith('command ')
}

function findNext(statement: Statement, list: SyntaxNode | undefined): Statement | undefined {
  if (list?.type !== 'Script' && list?.type !== 'CompoundList') return undefined
  return list.commands[list.commands.indexOf(statement) + 1]
}
