// The failures that trip set -e and a trap on ERR in bash 3.2.
import type { Command, Redirected, Subshell } from 'unbash'
import type { BashQuirkId } from '../../../tools/bash.js'
import type { Span } from './draft.js'
import { findFunction, isTested, runsApart, type Place } from './place.js'
import { nothing, spellMessage } from './spelling.js'

const trapsErrors = /\btrap\s[^]*\sERR\b/
const exitsOnError = /\bset .*(?:-[a-z]*[eE]|errexit|errtrace)|^#!.* -[a-z]*e/

/** A failing [[ ]] or (( )) trips neither. In any bash, nothing does before "&&" or "||". */
export function editCondition(node: Span, place: Place): void {
  const id = 'bash/errexit-ignores-conditions'
  const { draft, ancestors } = place
  const parent = ancestors.at(-1)
  if (isTested(node, place) || runsApart(place) || parent?.type === 'Function') return
  if (parent?.type === 'Redirected') return
  // A function's last status is its caller's to judge, so there the difference is not worth a call.
  const isResult = /^(?:[\s;]|fi|esac)*\}$/.test(draft.text.slice(node.end, findFunction(place)?.end ?? node.end))
  if (!(isResult ? draft.holds(id) : draft.shows(id, node))) return
  const isStatusRead = /^.*(?:\n.*)?\$\{?\?/.test(draft.text.slice(node.end, node.end + 200))
  draft.surround(
    node,
    '{ ',
    isResult || isStatusRead ? ` && ${nothing}; }` : ` || ${spellGoOn(id, draft.original(node))}; }`,
  )
}

/** A command that fails, but trips nothing since it is negated. It takes a step only under set -e. */
function spellGoOn(id: BashQuirkId, construct: string): string {
  return `! for _shport_flag in \${-//[!e]}; do _shport go_on ${id} ${spellMessage(construct)} "$_"; done`
}

/** The "&&" would switch set -e off inside, so where that may be on, the trap's own code sees to this. */
export function editSubshell(node: Subshell, place: Place): void {
  const id = 'bash/err-trap-ignores-subshells'
  const { draft, settings, ancestors } = place
  if (settings.kind !== 'script' || !draft.mentions(trapsErrors) || draft.mentions(exitsOnError)) return
  if (ancestors.at(-1)?.type !== 'Statement' || isTested(node, place) || runsApart(place) || !draft.shows(id, node))
    return
  draft.surround(node, '{ ', ` && ${nothing}; }`)
}

/** A loop whose input is missing trips neither. The file's name is expanded twice, so it must be a plain one. */
export function editLoopInput(node: Redirected, place: Place): void {
  const id = 'bash/errexit-ignores-redirections'
  const { draft, ancestors } = place
  const [input, other] = node.redirects
  const file = input?.type === 'Redirect' && input.operator === '<' && !other ? input.target?.text : undefined
  if (node.command.type !== 'While' || !file || !/^(?:[\w./-]+|"(?:[\w./ -]|\$\w|\$\{\w+\})+"|\$\w+)$/.test(file))
    return
  if (ancestors.at(-1)?.type === 'Function' || isTested(node, place) || runsApart(place) || !draft.holds(id)) return
  const failure = `{ :; } <${file} || ${spellGoOn(id, `done <${file}`)}`
  draft.surround(node, `if [[ \${_shport-}${file} && ! -e ${file} ]]; then ${failure}; else `, '; fi')
}

/** bash 3.2 tells neither a sourced file nor a substitution that its status is being tested, so set -e holds there. */
export function editUntoldCommand(command: Command, place: Place): void {
  const { draft, settings, ancestors } = place
  const boundary = ancestors.findLastIndex(({ type }) => type === 'Script' || type === 'Function')
  const unit = ancestors[boundary]
  if (unit?.type !== 'Script' || isTested(command, place) || runsApart(place)) return
  const outside = { ...place, ancestors: ancestors.slice(0, boundary) }
  const setsOwn =
    boundary > 0 && /\bset +(?:-[a-z]*e|-o errexit)/.test(draft.original({ pos: unit.pos, end: command.pos }))
  const id = boundary === 0 ? 'bash/errexit-holds-in-source' : 'bash/errexit-holds-in-substitution'
  if (!(boundary === 0 ? settings.isTested : setsOwn && isTested(unit, outside)) || !draft.holds(id)) return
  const stop = `_shport stop $? ${id} ${spellMessage(draft.original(command))} "$(builtin trap -p ERR)"`
  draft.surround(command, '{ ', ` || { ${stop}; builtin eval "$_shport_leave"; }; }`)
}
