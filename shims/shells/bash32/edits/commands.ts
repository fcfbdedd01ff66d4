// Calls of builtins. One that may differ is adapted as it runs, when its words are known: see calls/.
import type { Command, CommandArgument, Redirection } from 'unbash'
import { dependsOnValues, judgeCall } from '../calls/builtins.js'
import { editDeclaration, isDeclaration } from './declarations.js'
import { isTested, runsApart, type Place } from './place.js'
import { readValue } from './read-value.js'
import { editSourcing } from './sourcing.js'
import { nothing, spellMessage } from './spelling.js'

/** Takes the words that adapt.sh has left on its stack. A trap that runs in between leaves that as it was. */
const adaptedWords =
  '"${_shport_words[@]:_shport_start[--_shport_depth]:_shport_start[_shport_depth+1]-_shport_start[_shport_depth]}"'
const otherEcho = /\bposix\b|xpg_echo/
const tracing = /\bset .*(?:-[a-z]*x|xtrace)/
const newerEscape = /\\[eEuU]/

export function editCommand(command: Command, place: Place): void {
  if (!command.name) return
  if (command.name.text === '"$@"') return editRelay(command, place)
  const all = [command.name, ...command.args]
  const start = all.findIndex(({ text }) => text !== 'builtin' && text !== 'command')
  const [name = '', ...args] = all.slice(start).map(readValue)
  const written = all.slice(start + 1)
  if (start < 0 || !/^(?:\w+|[.[])$/.test(name) || isAlias(name, place)) return
  if ((name === '.' || name === 'source') && editSourcing(command, written[0], place)) return
  if (name === 'command_not_found_handle') return renameHandler(command.name, place)

  // A <(...) would be closed too soon, and only some builtins can have a list among their words.
  const staysInPlace = all.some(({ text }) => /^(?:[<>]|\w+\+?=)\(/.test(text))
  const isHeard = !command.redirects.some(silencesOutput)
  const { isPosix } = place.settings
  const echoReadsEscapes = isPosix || place.draft.mentions(otherEcho)
  const hints = { isPosix, isHeard, echoReadsEscapes, mentionsEscapes: place.draft.mentions(newerEscape) }
  const outcome = judgeCall(name, args, hints)
  const differs = outcome && (!outcome.id || place.draft.shows(outcome.id, command))
  if (!staysInPlace && (differs || dependsOnValues(name, args, hints))) {
    place.draft.replaceKeepingLines(command, spellAdapted(command, place), '; }')
  } else if (isDeclaration(name)) {
    editDeclaration(command, name, written, place)
  }
  if (name === 'read' && args.some(word => /^-[ers]*t/.test(word))) editTimeout(command, place)
}

/** Under another name, the host's bash does not call it. */
export function renameHandler(name: CommandArgument, { draft }: Place): void {
  if (draft.shows('bash/no-not-found-handler', name)) draft.surround(name, '_shport_no_')
}

/** All but the last "; }". The builtin itself runs where it was written, with its assignments and redirections. */
function spellAdapted(command: Command, place: Place): string {
  const { name, args, prefix, suffix } = command
  const spell = (nodes: readonly (CommandArgument | Redirection)[]): string[] =>
    nodes.map(node => place.draft.edited(node))
  const words = spell(name ? [name, ...args] : [])
  const redirections = suffix.filter(({ type }) => type !== 'Word' && type !== 'Assignment')
  const call = [...spell(prefix), adaptedWords, ...spell(redirections)]
  const manner = isTested(command, place) ? 'tested' : 'plain'
  const written = spellMessage(place.draft.original({ pos: name?.pos ?? 0, end: (args.at(-1) ?? name)?.end ?? 0 }))
  const mayTrace = place.settings.isTraced || place.draft.mentions(tracing)
  const hush = mayTrace ? `{ _shport hush "$_" && ${nothing}; } 2>/dev/null; ` : ''
  return `{ ${hush}_shport adapt ${manner} ${written} ${words.join(' ')} "$_" && ${nothing}; ${call.join(' ')}`
}

/** Test libraries run any command as "$@", and that may load code. */
function editRelay(command: Command, place: Place): void {
  const { draft } = place
  const isSimple = !draft.original(command).includes('\n') && command.redirects.every(({ type }) => type !== 'HereDoc')
  if (!isSimple || runsApart(place) || place.ancestors.at(-2)?.type === 'Script') return
  const adapted = `${spellAdapted(command, place)}; }`
  draft.surround(command, `case \${_shport-}\${1-} in . | source | eval) ${adapted} ;; *) `, ' ;; esac')
}

function editTimeout(command: Command, { draft }: Place): void {
  const id = 'bash/read-timeout-is-one'
  if (draft.holds(id))
    draft.surround(command, '{ ', ` || _shport time_out ${id} ${spellMessage(draft.original(command))} "$_"; }`)
}

function isAlias(name: string, { draft }: Place): boolean {
  return draft.mentions('alias ') && draft.mentions(String.raw`\balias .*\b${name.replace(/\W/, '\\$&')}=`)
}

function silencesOutput(node: Redirection): boolean {
  if (node.type !== 'Redirect' || node.target?.text !== '/dev/null') return false
  return node.operator !== '<' && (node.descriptor?.type !== 'FileDescriptor' || node.descriptor.value === 1)
}
