// Braces, escapes and here-strings in bash 3.2.
import type { AnsiCQuotedPart, Assignment, BraceExpansionPart, HereString, TestBinaryExpression, Word } from 'unbash'
import type { Place } from './place.js'
import { setsSeparators } from './expansions.js'
import { spellInnerNote, spellMessage, spellWhenZero } from './spelling.js'

const steppedSequence = /\{(?:-?\d+\.\.-?\d+|[a-z]\.\.[a-z])\.\.-?\d+\}/gi
const sequence = /\{(-?\d+)\.\.(-?\d+)\}/g
const defaultSeparators = `"\${IFS-$' \\t\\n'}"`

export function editSequence(node: BraceExpansionPart, { draft, ancestors }: Place): void {
  const id = 'bash/no-sequence-steps'
  const edited = draft
    .edited(node)
    .replace(steppedSequence, '\\$&')
    .replace(sequence, (_, first: string, last: string) => `{${BigInt(first)}..${BigInt(last)}}`)
  if (edited === draft.edited(node) || !expandsBraces(ancestors.at(-2)?.type) || !draft.shows(id, node)) return
  // Each word that comes of it holds the note, and only the first may take the time.
  const onceForLine = '_shport_noted==LINENO?9:0*(_shport_noted=LINENO)'
  draft.replace(node, edited + spellWhenZero(onceForLine, spellInnerNote(id, node, draft)))
}

export function editUnicodeEscapes(node: AnsiCQuotedPart, { draft, isQuoted }: Place): void {
  const id = 'bash/no-unicode-escapes'
  const edited = node.text.replace(/\\[^]/g, escape => (/[uU]/.test(escape) ? `\\${escape}` : escape))
  if (edited !== node.text && !isQuoted && draft.shows(id, node))
    draft.replace(node, spellInnerNote(id, node, draft) + edited)
}

/** An assignment to IFS before the command counts too. */
export function editHereString({ target }: HereString, { draft, ancestors }: Place): void {
  const id = 'bash/here-string-is-split'
  const parts = target?.parts ?? []
  const isUnquotedValue = parts.every(({ type }) => /^(?:Simple|Parameter|Command)Expansion$/.test(type))
  if (!target || parts.length === 0 || !isUnquotedValue || /["`]/.test(outsideSubstitutions(target))) return
  if (!draft.shows(id, target)) return
  const command = ancestors.at(-1)
  const prefix = command?.type === 'Command' ? command.prefix : []
  const own = prefix.find(node => node.type === 'Assignment' && node.name === 'IFS')
  const separators = own ? `"$(${draft.original(own)}; builtin printf %s. "$IFS")"` : `${defaultSeparators}.`
  const note = `${id} ${spellMessage(`<<<${target.text}`)}`
  // Under set -u, an unset variable must end this shell, and not just the one inside.
  const check = /^\$(?:\w+|\{\w+\})$/.test(target.text) ? `\${${target.text.replace(/[${}]/g, '')}:0:0}` : ''
  draft.surround(target, `"${check}$(_shport_aside resplit ${note} ${separators} "`, '")"')
}

/** Unquoted, the elements are joined and then split again. */
export function editAssignedList({ value }: Assignment, { draft, ancestors }: Place): void {
  const id = 'bash/assigned-list-is-split'
  const command = ancestors.at(-1)
  if (value.type !== 'Word' || !/^\$\{\w+\[\*\]\}$/.test(value.text) || command?.type !== 'Command' || command.name)
    return
  if (!draft.mentions(setsSeparators) || !draft.shows(id, value)) return
  draft.surround(value, `$(_shport_aside resplit ${id} ${spellMessage(value.text)} ${defaultSeparators}. "`, '")')
}

export function editFileAges(node: TestBinaryExpression, { draft }: Place): void {
  const id = 'bash/ages-are-whole-seconds'
  if ((node.operator !== '-nt' && node.operator !== '-ot') || !draft.holds(id)) return
  // Outside [[ ]], words that are not in quotes would be split.
  const [left, right] = [node.left, node.right].map(word => draft.edited(word))
  const files = `_shport_files=(); _shport_files[0]=${left}; _shport_files[1]=${right}`
  draft.replaceKeepingLines(node, `-n $(${files}; _shport_aside compare_ages ${node.operator})`, '')
}

/** bash 3.2 takes the inner quotes of "$(command "text")" to end the outer ones, and so finds braces in the text. */
export function editNestedBraces(word: Word | Assignment, { draft, ancestors }: Place): void {
  const id = 'bash/braces-in-nested-quotes'
  if (word.text.includes('\n') || !['"', '$(', '{', ','].every(mark => word.text.includes(mark))) return
  const parent = ancestors.at(-1)
  const isExpanded =
    word.type === 'Word'
      ? expandsBraces(parent?.type) && !word.parts?.some(({ type }) => type === 'BraceExpansion')
      : parent?.type === 'Command' && parent.args.includes(word) && word.value.type === 'Word'
  if (!isExpanded) return
  const words = expandAsOld(draft.edited(word))
  if (words.length === 1 || expandAsOld(word.text).length === 1 || !draft.shows(id, word)) return
  draft.replace(word, words.join(' ') + spellInnerNote(id, word, draft))
}

function expandsBraces(parentOfWord: string | undefined): boolean {
  return parentOfWord === 'Command' || parentOfWord === 'For' || parentOfWord === 'ArrayValue'
}

function outsideSubstitutions({ parts = [] }: Word): string {
  return parts.map(({ type, text }) => (type === 'CommandExpansion' && text.startsWith('$') ? '' : text)).join('')
}

/** Expands the first list that stands outside quotes, when quotes are simply taken in pairs. */
function expandAsOld(text: string): string[] {
  const hide = (piece: string): string => '_'.repeat(piece.length)
  const bare = text.replace(/\\.|"(?:\\.|[^"\\])*"|'[^']*'|`[^`]*`|\$\([^()]*\)|\$\{[^{}]*\}/g, hide)
  const list = /(?:(?<=\S)\{|\{(?=\S))[^{}]*,[^{}]*\}/.exec(bare)
  if (!list) return [text]
  const [before, after] = [text.slice(0, list.index), text.slice(list.index + list[0].length)]
  let at = list.index + 1
  return list[0]
    .slice(1, -1)
    .split(',')
    .flatMap(({ length }) => {
      const choice = text.slice(at, at + length)
      at += length + 1
      return expandAsOld(before + choice + after)
    })
}
