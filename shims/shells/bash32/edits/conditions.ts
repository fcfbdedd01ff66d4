// In bash 3.2, a failing [[ ]] or (( )) trips neither set -e nor a trap on ERR.
import type { Span } from '../draft.js'
import { findFunction, isTested, runsApart, type Place } from '../place.js'
import { nothing, spellMessage } from '../spelling.js'

const id = 'bash/errexit-ignores-conditions'

/** In any bash, neither trips before "&&". */
export function editCondition(node: Span, place: Place): void {
  const { draft, ancestors } = place
  const parent = ancestors.at(-1)
  if (isTested(node, place) || runsApart(place) || parent?.type === 'Function') return
  if (parent?.type === 'Redirected') return
  // A function's last status is its caller's to judge, so there the difference is not worth a call.
  const isResult = /^[\s;]*\}$/.test(draft.text.slice(node.end, findFunction(place)?.end ?? node.end))
  if (!(isResult ? draft.holds(id) : draft.shows(id, node))) return
  const record = isResult ? '' : ` || _shport go_on ${id} ${spellMessage(draft.original(node))}`
  draft.surround(node, '{ ', `${record} && ${nothing}; }`)
}
