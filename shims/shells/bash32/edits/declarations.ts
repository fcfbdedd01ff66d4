// declare and its kin. Their arguments are not plain words, so unlike other builtins they are edited in place.
import type { Assignment, Command, CommandArgument } from 'unbash'
import { findFunction, type Place } from './place.js'
import { spellInnerNote, spellMessage, spellWhenZero } from './spelling.js'

const declaring = 'afFiprtx'
const oldLetters: ReadonlyMap<string, string> = new Map([
  ['declare', declaring],
  ['typeset', declaring],
  ['local', declaring],
  ['readonly', 'afnp'],
  ['export', 'afnp'],
])
const name = /^[a-z_]\w*$/i

export function editDeclaration(
  command: Command,
  builtin: string,
  args: readonly CommandArgument[],
  place: Place,
): void {
  const firstOperand = args.findIndex(({ text }) => !/^[-+][a-z]+$/i.test(text))
  const options = args.slice(0, firstOperand < 0 ? undefined : firstOperand)
  const operands = args.slice(options.length)
  const letters = options.map(({ text }) => text.slice(1)).join('')
  const newer = [...letters].find(letter => 'AcgIlnu'.includes(letter) && !oldLetters.get(builtin)?.includes(letter))
  const isScoped = builtin !== 'export' && builtin !== 'readonly'
  if (newer) refuseOption(command, builtin, `-${newer}`, operands, place)
  else if (builtin === 'local' && operands[0]?.text === '-') refuseOption(command, builtin, '-', [], place)
  else if (letters.includes('f') && (builtin === 'export' || letters.includes('x'))) exportHelpers(operands, place)
  else if (isScoped && !/[fFp]/.test(letters)) {
    spoilOptionsIn(operands[0], place)
    if (command.prefix.length === 0) setDeclared(letters, operands, place)
  } else if (!isScoped) keepListLocal(command, operands, place)
}

/** Lists are assigned before the builtin looks at its options. Their keys are then arithmetic. */
function refuseOption(
  command: Command,
  builtin: string,
  option: string,
  operands: readonly CommandArgument[],
  place: Place,
): void {
  const { draft } = place
  const id = option === '-A' ? 'bash/no-associative-arrays' : 'bash/no-declare-options'
  if (!command.name || !draft.shows(id, command)) return
  const [status, complaint] = option === '-' ? [1, "`-': not a valid identifier"] : [2, `${option}: invalid option`]
  const assign = builtin !== 'export' && builtin !== 'readonly' && findFunction(place) ? 'local ' : ''
  const lists = operands.filter(isList)
  const refusal = [id, spellMessage(draft.original(command)), status, spellMessage(`${builtin}: ${complaint}`)]
  const steps = [
    ...lists.map(list => assign + draft.edited(list)),
    [`_shport_aside refuse ${refusal.join(' ')}`, ...command.redirects.map(node => draft.edited(node))].join(' '),
  ]
  draft.replaceKeepingLines(command, `{ ${steps.join('; ')}`, '; }')
}

/** An edited function may need them in a bash that has read no prologue. */
function exportHelpers(operands: readonly CommandArgument[], { draft }: Place): void {
  const [first] = operands
  if (first) draft.surround(first, '_shport _shport_aside ')
}

export function isDeclaration(builtin: string): boolean {
  return oldLetters.has(builtin)
}

/** An option in a variable becomes one that no bash has. */
function spoilOptionsIn(operand: CommandArgument | undefined, { draft }: Place): void {
  const [, quote, variable] = /^("?)\$\{?([a-z_]\w*)\}?\1$/i.exec(operand?.text ?? '') ?? []
  if (operand && variable && draft.holds('bash/no-declare-options'))
    draft.replace(operand, `${quote}\${${variable}/#-[AcgIlnu]/-?}${quote}`)
}

/** A name that hides no other variable starts out empty. */
function setDeclared(letters: string, operands: readonly CommandArgument[], { draft }: Place): void {
  // As a number, empty text would be 0.
  if (letters.includes('i') || !draft.holds('bash/declared-is-set')) return
  const value = letters.includes('a') ? '=()' : '='
  for (const word of operands.filter(({ text }) => name.test(text)))
    draft.surround(word, '"', `${spellWhenZero(`\${${word.text}[@]+9}+0`, value)}"`)
}

/** bash 3.2 assigns a list as local would, whichever builtin it stands after. */
function keepListLocal(command: Command, operands: readonly CommandArgument[], place: Place): void {
  const id = 'bash/readonly-array-is-local'
  const { draft } = place
  const lists = operands.filter(isList)
  if (!command.name || lists.length === 0 || !findFunction(place) || !draft.shows(id, command)) return
  const names = lists.map(({ name }) => name).join(' ')
  draft.surround(command, `{ local ${names}${spellInnerNote(id, command, draft)}; `, '; }')
}

function isList(node: CommandArgument): node is Assignment {
  return node.type === 'Assignment' && node.value.type === 'ArrayValue'
}
