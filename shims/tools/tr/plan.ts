// What BSD's tr does to each character.
import { Refusal, type Call } from '../../wrapper/model.js'
import { isInClass, listCodes, readSet, type SetPart } from './sets.js'

export interface Plan {
  /** Undefined if the character is deleted. */
  convert: (code: number) => number | undefined
  /** Asked of a converted character. */
  squeezes: (code: number) => boolean
}

const lastAscii = 0x7f
const lastByte = 0xff
const caseChanges: Readonly<Partial<Record<string, (text: string) => string>>> = {
  'lower upper': text => text.toUpperCase(),
  'upper lower': text => text.toLowerCase(),
}

/** With `isWide`, codes are Unicode's, and otherwise they are bytes. */
export function makePlan(call: Call, isWide: boolean): Plan {
  const [first = [], second] = call.operands.map((operand, index) => readSet(operand, isWide, index === 0, call))
  const isComplemented = call.has('c', 'C')
  const [inFirst, inSecond] = [findMembership(first, isWide), findMembership(second ?? [], isWide)]
  const isChosen = (code: number): boolean => inFirst(code) !== isComplemented
  const squeezes = (code: number): boolean => call.has('s') && (second ? inSecond(code) : isChosen(code))
  if (call.has('d')) return { convert: code => (isChosen(code) ? undefined : code), squeezes }
  if (!second) return { convert: code => code, squeezes }

  const sources = isComplemented ? [{ codes: listCodes(0, lastByte).filter(isChosen) }] : first
  const { pairs, lastTarget, changeCase } = pairUp(sources, second)
  const convertOther = (code: number): number => {
    const changed = changeCase.map(change => change(code)).find(other => other !== undefined)
    return changed ?? (isChosen(code) ? lastTarget : code)
  }
  return { convert: code => pairs.get(code) ?? (isWide && code > lastAscii ? convertOther(code) : code), squeezes }
}

export function hasRightOperands({ has, operands }: Call): boolean {
  if (has('d')) return operands.length === (has('s') ? 2 : 1)
  return operands.length === 2 || (has('s') && operands.length === 1)
}

function findMembership(set: readonly SetPart[], isWide: boolean): (code: number) => boolean {
  const listed = new Set(set.flatMap(({ codes }) => codes))
  const classNames = isWide ? set.flatMap(({ className }) => className ?? []) : []
  return code => listed.has(code) || (code > lastAscii && classNames.some(name => isInClass(name, code)))
}

interface Pairing {
  pairs: Map<number, number>
  /** It stands for all that the second set is too short for. */
  lastTarget: number
  /** For classes of one case that face the other. Undefined for a character that is not in the class. */
  changeCase: ((code: number) => number | undefined)[]
}

function pairUp(sources: readonly SetPart[], second: readonly SetPart[]): Pairing {
  const endlessAt = second.findIndex(({ isEndless }) => isEndless)
  const reached = endlessAt < 0 ? second : second.slice(0, endlessAt + 1)
  const targets = reached.flatMap(({ codes }) => codes)
  const lastTarget = targets.at(-1)
  if (lastTarget === undefined) throw new Refusal('empty string2')
  const pairs = new Map(sources.flatMap(({ codes }) => codes).map((code, at) => [code, targets[at] ?? lastTarget]))
  const facing = locateClasses(reached)
  const changeCase = [...locateClasses(sources)].flatMap(([at, name]) => {
    const change = caseChanges[`${name} ${facing.get(at)}`]
    return change ? [(code: number) => (isInClass(name, code) ? changeCaseOf(code, change) : undefined)] : []
  })
  return { pairs, lastTarget, changeCase }
}

/** By the position at which each starts. */
function locateClasses(set: readonly SetPart[]): Map<number, string> {
  const names = new Map<number, string>()
  let position = 0
  for (const { codes, className } of set) {
    if (className) names.set(position, className)
    position += codes.length
  }
  return names
}

/** One that would become two, as ß does, stays. */
function changeCaseOf(code: number, change: (text: string) => string): number {
  const [changed, ...more] = change(String.fromCodePoint(code))
  return more.length > 0 ? code : (changed?.codePointAt(0) ?? code)
}

/** The arguments that have GNU's tr follow a plan for bytes. */
export function spellPlan({ convert, squeezes }: Plan): string[] {
  const bytes = listCodes(0, lastByte)
  const [deleted, squeezed] = [bytes.filter(code => convert(code) === undefined), bytes.filter(squeezes)]
  const option = (letters: string): string[] => [`-${letters}${squeezed.length > 0 ? 's' : ''}`]
  if (deleted.length > 0)
    return [...option('d'), spellCodes(deleted), ...(squeezed.length > 0 ? [spellCodes(squeezed)] : [])]
  // GNU's tr squeezes what the second set holds.
  const sources = bytes.filter(code => convert(code) !== code || squeezes(code))
  return [...option('t'), spellCodes(sources), spellCodes(sources.map(code => (convert(code) ?? code) & lastByte))]
}

function spellCodes(codes: readonly number[]): string {
  const spell = (code: number, at: number): string => {
    const [follows, isFollowed] = [codes[at - 1] === code - 1, codes[at + 1] === code + 1]
    return follows && isFollowed ? '' : `${follows ? '-' : ''}\\${code.toString(8).padStart(3, '0')}`
  }
  return codes.map(spell).join('')
}
