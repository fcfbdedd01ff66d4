// Assignments before a command, which reach further in bash 3.2.
import type { Command } from 'unbash'
import { runsApart, type Place } from './place.js'
import { spellInnerNote } from './spelling.js'

/** The assignments before a command hold in the <(...) that it reads from. Only IFS is likely to matter. */
export function editInheritedAssignments({ prefix, redirects }: Command, { draft }: Place): void {
  const id = 'bash/assignment-reaches-input'
  const separators = prefix.find(node => node.type === 'Assignment' && node.name === 'IFS')
  const input = redirects.find(node => node.type === 'Redirect' && node.target?.text.startsWith('<('))
  const code = input?.type === 'Redirect' ? input.target : undefined
  if (!separators || !code || !draft.holds(id) || separators.type !== 'Assignment' || separators.text.includes('\n'))
    return
  draft.surround({ pos: code.pos, end: code.pos + '<('.length }, '', `${separators.text}; `)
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
