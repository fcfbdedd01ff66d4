// The pieces of shell code that edits are made of. The functions that they call are in shell/.
import { shorten } from '../../../../base/text.js'
import type { BashQuirkId } from '../../../tools/bash.js'
import type { Draft, Span } from './draft.js'

const longestConstruct = 200

/** A command that succeeds and leaves $_ alone. Neither set -x nor a trap on DEBUG sees it. */
export const nothing = 'for _shport in; do :; done'

/** Ends each insertion into a word, so that adapt.sh can take it out of BASH_COMMAND. */
const endOfInsertion = '${_shport-}'

/** Stands for BASH_VERSINFO, which is read-only. */
export const oldVersionInfo = '_shport_VERSINFO'

/** A word that needs no quotes, and so can stand in any other: %28 is "(". A long text is cut short. */
export function spellMessage(text: string): string {
  const line = shorten(text.replace(/\s*\n[^]*/, ' ...'), longestConstruct).replace('…', '...')
  return line.replace(/[^\w.-]/g, character => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`) || "''"
}

/** One word on one line that holds any text. */
export function spellOnOneLine(text: string): string {
  return `$'${text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`
}

/** The command that records a difference. */
export function spellNote(id: BashQuirkId, construct: string): string {
  return `_shport_aside note ${id} ${spellMessage(construct)}`
}

/**
 * An expansion that gives `word` if the arithmetic `index` is 0, and nothing if it is 9. BASH_VERSINFO serves as the
 * table, since every bash has it, even one that only inherits an edited function. The plus marks the start.
 */
export function spellWhenZero(index: string, word: string): string {
  return `\${BASH_VERSINFO[+${index}]+${word}${endOfInsertion}}`
}

/** An empty expansion that records a difference. Its status is that of an assignment, and $? for the words after it. */
export function spellInnerNote(id: BashQuirkId, span: Span, draft: Draft): string {
  const isStatusRead = /^[^\n;]*\$\{?\?/.test(draft.text.slice(span.end, span.end + longestConstruct))
  const status = isStatusRead ? '' : ' || :'
  return spellWhenZero('0', `$(${spellNote(id, draft.original(span))}${status})`)
}

/** Arithmetic that is 0 if the shell has the option with this letter, and 9 if not. */
export function spellFlagIndex(letter: string): string {
  return `9*!36#0\${-//[!${letter}]}`
}

/** An empty expansion that tells a trap on EXIT that set -e is about to abort this command, and what $? was. */
export const markAbort = spellWhenZero(
  spellFlagIndex('e'),
  '${BASH_VERSINFO[_shport_abort[0]=$?,_shport_abort[1]=${#BASH_COMMAND},9]-}',
)

/** Arithmetic that is 9 without set -u. With it, it is 0, and marks an abort. Only in a subscript is text expanded. */
export const laxCheck = `9*!BASH_VERSINFO[\${BASH_VERSINFO[${spellFlagIndex('u')}]+${markAbort}0*}9]`
