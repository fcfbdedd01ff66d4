// Calls of builtins. One that may differ is adapted as it runs, when its words are known: see calls/.
import type { Command, CommandArgument, Redirection } from 'unbash'
import { dependsOnValues, judgeCall } from '../calls/builtins.js'
import { isTested, runsApart, type Place } from './place.js'
import { nothing, spellInnerNote, spellMessage } from './spelling.js'
import { unknown } from '../../../unknown.js'
import { editDeclaration, isDeclaration } from './declarations.js'

/** Takes the words that adapt.sh has left on its stack. A trap that runs in between leaves that as it was. */
const adaptedWords =
  '"${_shport_words[@]:_shport_start[--_shport_depth]:_shport_start[_shport_depth+1]-_shport_start[_shport_depth]}"'
const otherEcho = /\bposix\b|xpg_echo/
const tracing = /\bset .*(?:-[a-z]*x|xtrace)/
const newerEscape = /\\[eEuU]/
const inputPaths = ['/dev/stdin', '/dev/fd/0']

export function editCommand(command: Command, place: Place): void {
  if (!command.name) return
  if (command.name.text === '"$@"') return editRelay(command, place)
  const all = [command.name, ...command.args]
  const start = all.findIndex(({ text }) => text !== 'builtin' && text !== 'command')
  const [name = '', ...args] = all.slice(start).map(readValue)
  const written = all.slice(start + 1)
  if (start < 0 || !/^(?:\w+|[.[])$/.test(name) || isAlias(name, place)) return
  if ((name === '.' || name === 'source') && editSourcedPipe(command, written[0], place)) return
  if ((name === '.' || name === 'source') && editSourcedText(command, written[0], place)) return
  if ((name === '.' || name === 'source') && isTested(command, place))
    place.draft.shows('bash/errexit-holds-in-source', command)
  if (name === 'command_not_found_handle') return renameHandler(command.name, place)

  // A <(...) would be closed too soon, and only some builtins can have a list among their words.
  const staysInPlace = all.some(({ text }) => /^(?:[<>]|\w+\+?=)\(/.test(text))
  const isHeard = !command.redirects.some(silencesOutput)
  const echoReadsEscapes = place.settings.isPosix || place.draft.mentions(otherEcho)
  const hints = { isHeard, echoReadsEscapes, mentionsEscapes: place.draft.mentions(newerEscape) }
  const outcome = judgeCall(name, args, hints)
  const differs = outcome && (!outcome.id || place.draft.shows(outcome.id, command))
  if (!staysInPlace && (differs || dependsOnValues(name, args, hints))) {
    place.draft.replaceKeepingLines(command, spellAdapted(command, place), '; }')
  } else if (isDeclaration(name)) {
    editDeclaration(command, name, written, place)
  }
  if (name === 'read' && args.some(word => /^-[ers]*t/.test(word))) editTimeout(command, place)
}

/** The assignments before a command hold in the <(...) that it reads from. Only IFS is likely to matter. */
export function editInheritedAssignments({ prefix, redirects }: Command, { draft }: Place): void {
  const id = 'bash/assignment-reaches-input'
  const separators = prefix.find(node => node.type === 'Assignment' && node.name === 'IFS')
  const input = redirects.find(node => node.type === 'Redirect' && node.target?.text.startsWith('<('))
  const code = input?.type === 'Redirect' ? input.target : undefined
  if (!separators || !code || !draft.holds(id) || separators.type !== 'Assignment' || separators.text.includes('\n'))
    return
  draft.surround({ pos: code.pos, end: code.pos + '<('.length }, '', `_shport_index= ${separators.text}; `)
}

/** In POSIX mode, an assignment before a function outlasts the call. Only this code's own functions are known. */
export function editLastingAssignments(command: Command, place: Place): void {
  const id = 'bash/assignment-outlasts-function'
  const { draft, settings } = place
  const { name, prefix } = command
  if (!settings.isPosix || !name || !/^\w+$/.test(name.text) || prefix.length === 0 || runsApart(place)) return
  const rest = { pos: name.pos, end: command.end }
  const isPlain = prefix.every(node => node.type === 'Assignment' && !draft.original(rest).includes(node.name))
  const isFunction = draft.mentions(String.raw`(?:^|[\s;])${name.text} *\(\)`)
  if (!isPlain || !isFunction || draft.edited(command).startsWith('{') || !draft.shows(id, command)) return
  const assignments = draft.edited({ pos: command.pos, end: name.pos })
  draft.replace(command, `{ export ${spellInnerNote(id, command, draft)} ${assignments}; ${draft.edited(rest)}; }`)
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

/** Says whether it is such a call. The file's size decides how much is read, and a pipe has none. */
function editSourcedPipe(command: Command, file: CommandArgument | undefined, place: Place): boolean {
  const id = 'bash/source-reads-no-pipe'
  const { draft, ancestors } = place
  if (!file) return false
  const pipeline = ancestors.at(-1)
  const isPiped = pipeline?.type === 'Pipeline' && pipeline.commands.indexOf(command) > 0
  const isFed = command.redirects.some(node => node.type === 'Redirect' && node.target?.text.startsWith('<('))
  const readsPipe = file.text.startsWith('<(') || (inputPaths.includes(readValue(file)) && (isPiped || isFed))
  if (readsPipe && draft.shows(id, command)) draft.surround(file, `/dev/null${spellInnerNote(id, command, draft)} `)
  return readsPipe
}

/** Says whether it sources a here-string or a here-document. That is read first, to be edited. */
function editSourcedText(command: Command, file: CommandArgument | undefined, { draft }: Place): boolean {
  const [input, other] = command.redirects
  if (!file || !inputPaths.includes(readValue(file)) || !input || input.type === 'Redirect' || other) return false
  if (input.end !== command.end || input.descriptor) return false
  draft.surround(file, '"$(_shport_aside keep_input ', ')"')
  draft.surround({ pos: command.pos, end: input.pos }, '{ ', '; } ')
  return true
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

/** What only a run can tell is `unknown`. */
function readValue(word: CommandArgument): string {
  if (word.type === 'Assignment') return word.text
  const parts = word.parts?.flatMap(part => (part.type === 'DoubleQuoted' ? [...part.parts] : [part]))
  return parts?.map(part => ('value' in part ? part.value : unknown)).join('') ?? word.value
}
