// A mode, as chmod, mkdir, mkfifo and install take it.
import type { Quirk } from '../../quirk.js'
import { isKnown } from '../../unknown.js'
import { everyBsd } from '../../where.js'
import { decline, Refusal, type Call } from '../../wrapper/model.js'

const source = 'Apple Libc-1725, gen/FreeBSD/setmode.c; the setmode.c of OpenBSD 6.3 (2018) and NetBSD 10'

export const modeQuirks: readonly Quirk[] = [
  {
    id: 'mode/no-sign-before-number',
    on: everyBsd,
    isCertain: true,
    source,
    explanation: '{system} takes no +, - or = before a numeric mode.',
    portable: 'Give the whole number, or letters, as in a+x.',
  },
  {
    id: 'mode/o-has-no-t',
    on: everyBsd,
    isCertain: true,
    source,
    explanation: 'On {system}, o+t and o-t leave the sticky bit as it is.',
    portable: 'Write +t or -t.',
  },
]

const number = /^0*[0-7]{1,4}$/
const bsdClause = /^[ugoa]*(?:[-+=][rwxXstugo]*)+$/
const gnuClause = /^[ugoa]*(?:[-+=](?:[rwxXst]*|[ugo]))+$/

/** The mode in GNU's words. `complaint` starts the message for a wrong one. */
export function spellMode(call: Call, mode: string, complaint = 'invalid file mode', status = 1): string {
  if (number.test(mode) || !isKnown(mode)) return mode
  const clauses = mode.split(',')
  if (!clauses.every(clause => bsdClause.test(clause))) {
    if (/[-+=]\d/.test(mode)) call.shows('mode/no-sign-before-number')
    throw new Refusal(`${complaint}: ${mode}`, status)
  }
  if (!clauses.every(clause => gnuClause.test(clause))) decline(`the mode ${mode}`)
  const lacksSticky = (clause: string): boolean => /^o+[-+=].*t/.test(clause) && call.shows('mode/o-has-no-t')
  return clauses.map(clause => (lacksSticky(clause) ? clause.replaceAll('t', '') : clause)).join(',')
}

/** The option -m in GNU's words, if it was given. */
export function spellModeOption(call: Call, status?: number): string[] {
  const mode = call.value('m')
  return mode === undefined ? [] : ['-m', spellMode(call, mode, undefined, status)]
}
