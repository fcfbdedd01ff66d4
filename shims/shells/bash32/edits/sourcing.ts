// source and ".", where what they read is no plain file. A plain one is edited as it is loaded: see requests/.
import type { Command, CommandArgument } from 'unbash'
import { isTested, type Place } from './place.js'
import { readValue } from './read-value.js'
import { spellInnerNote } from './spelling.js'

const inputPaths = ['/dev/stdin', '/dev/fd/0']

/** Says whether the call needs no other edit. */
export function editSourcing(command: Command, file: CommandArgument | undefined, place: Place): boolean {
  if (file && (editSourcedPipe(command, file, place) || editSourcedText(command, file, place))) return true
  // Only lint needs this, since a run learns it as the file is loaded.
  if (isTested(command, place)) place.draft.shows('bash/errexit-holds-in-source', command)
  return false
}

/** Says whether it is such a call. The file's size decides how much is read, and a pipe has none. */
function editSourcedPipe(command: Command, file: CommandArgument, place: Place): boolean {
  const id = 'bash/source-reads-no-pipe'
  const { draft, ancestors } = place
  const pipeline = ancestors.at(-1)
  const isPiped = pipeline?.type === 'Pipeline' && pipeline.commands.indexOf(command) > 0
  const isFed = command.redirects.some(node => node.type === 'Redirect' && node.target?.text.startsWith('<('))
  const readsPipe = file.text.startsWith('<(') || (inputPaths.includes(readValue(file)) && (isPiped || isFed))
  if (readsPipe && draft.shows(id, command)) draft.surround(file, `/dev/null${spellInnerNote(id, command, draft)} `)
  return readsPipe
}

/** Says whether it sources a here-string or a here-document. That is read first, to be edited. */
function editSourcedText(command: Command, file: CommandArgument, { draft }: Place): boolean {
  const [input, other] = command.redirects
  if (!inputPaths.includes(readValue(file)) || !input || input.type === 'Redirect' || other) return false
  if (input.end !== command.end || input.descriptor) return false
  draft.surround(file, '"$(_shport_aside keep_input ', ')"')
  draft.surround({ pos: command.pos, end: input.pos }, '{ ', '; } ')
  return true
}
