// The ways in which bash 3.2 misreads $(...) and <(...).
import { parse, type CommandExpansionPart, type HereDoc, type ProcessSubstitutionPart, type Word } from 'unbash'
import { countLineEnds, type Span } from './draft.js'
import { findEndOfWord, findEndOnExpanding } from './old-reader.js'
import { refuse, type Place } from './place.js'
import { spellInnerNote, spellMessage } from './spelling.js'

const id = 'bash/substitution-ends-by-counting'
/** Only these can hold a quote or a parenthesis that has no partner. */
const mayMislead = /[$<>]\([^]*(?:\bcase\s|<<|(?<=[\s(])#)/

/** Says whether the word is misread as its command is read, so that nothing in it needs another edit. */
export function editMisreadWord(word: Word, place: Place): boolean {
  const { draft, limit } = place
  const first = mayMislead.test(word.text) ? word.parts?.find(({ text }) => mayMislead.test(text)) : undefined
  if (!first) return false
  const text = draft.text.slice(0, limit)
  const end = findEndOfWord(text, first.pos, word.end)
  if (end === word.end) return false
  if (end < 0 || breaksWhatFollows(word, end, place)) {
    const message = end < 0 ? "unexpected EOF while looking for matching `)'" : 'syntax error near unexpected token'
    refuse(place, { id, pos: word.pos, end: word.end, message })
  } else if (draft.shows(id, word)) {
    draft.replace(word, spellFailure(word, place))
  }
  return true
}

/** Says whether the substitution is cut short as it is expanded. The rest of it is then plain text. */
export function editMisreadSubstitution(part: CommandExpansionPart | ProcessSubstitutionPart, place: Place): boolean {
  if (part.text.startsWith('`') || !mayMislead.test(part.text)) return false
  const length = findEndOnExpanding(part.text, 1)
  if (length === part.text.length || !place.draft.shows(id, part)) return false
  const taken = { pos: part.pos, end: length < 0 || !place.isQuoted ? part.end : part.pos + length }
  place.draft.replace(taken, spellFailure(taken, place))
  return true
}

/** The reader of $(...) takes an apostrophe in the document for a quote, and keeps what follows it. */
export function editContinuedLines({ delimiter, body, closing }: HereDoc, place: Place): void {
  const { draft, ancestors } = place
  const substitution = ancestors.findLast(node => node.type === 'CommandExpansion')
  if (!delimiter?.quoted || !closing || !substitution?.text.startsWith('$(')) return
  const joined = body.text.replace(/'[^']*'|\\[^]/g, piece => (piece === '\\\n' ? '' : piece))
  if (joined === body.text || !joined.endsWith('\n') || !draft.shows('bash/substitution-joins-lines', body)) return
  const dropped = '\n'.repeat(countLineEnds(body.text) - countLineEnds(joined))
  const span = { pos: body.pos, end: closing.end }
  draft.replace(span, joined + draft.original({ pos: body.end, end: closing.end }) + dropped)
  draft.surround(
    { pos: substitution.pos, end: substitution.pos + 1 },
    spellInnerNote('bash/substitution-joins-lines', substitution, draft),
  )
}

/** Scripts stand this in for BASHPID. Today's bash would put a process in between wherever a trap is set. */
export function editParentProbe(part: CommandExpansionPart, { draft }: Place): void {
  const command = part.script?.commands.length === 1 ? part.script.commands[0]?.command : undefined
  const name = command?.type === 'Command' && part.text.includes('$PPID') ? command.name : undefined
  if (name && /^"?(?:[\w/]*\/)?(?:(?:ba)?sh|\$\{?(?:BASH|SHELL)\}?)"?$/.test(name.text)) draft.surround(name, 'exec ')
}

/** Reads the code with a plain word in place of all that bash 3.2 took for this one. */
function breaksWhatFollows(word: Word, end: number, { draft, ancestors, limit }: Place): boolean {
  const start = ancestors.findLast(({ type }) => type === 'Script')?.pos ?? 0
  const [error] = parse(`${draft.text.slice(start, word.pos)}x${draft.text.slice(end, limit)}`).errors ?? []
  return error !== undefined
}

function spellFailure(span: Span, { draft }: Place): string {
  const written = draft.original(span)
  const message = spellMessage('command substitution: syntax error: unexpected end of file')
  return `$(_shport_aside refuse ${id} ${spellMessage(written)} 1 ${message}${'\n'.repeat(countLineEnds(written))})`
}
