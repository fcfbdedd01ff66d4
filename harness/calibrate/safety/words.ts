// The arguments of a call, as far as they can be known without running it.
import type { Assignment, Word, WordPart } from 'unbash'

export interface Argument {
  /** Without its quotes. What the shell would expand stays as it is written. */
  text: string
  /** The shell passes it on as it stands, or as a pattern of file names. */
  isLiteral: boolean
}

/** Why a script may not run on someone's machine. */
export class Hazard extends Error {}

export function refuse(reason: string): never {
  throw new Hazard(reason)
}

/** A slash that starts a path, also as an option's value or in a list, a parent folder, or a home. */
const leadsOutside = /(?:^|^-\w+|[=:,\s])\/|\.\.|~|(?:^|\/)\.[*?[]/

export function readArgument(word: Word | Assignment): Argument {
  if (word.type === 'Assignment') return { text: word.text, isLiteral: false }
  return { text: word.value, isLiteral: (word.parts ?? []).every(isLiteralPart) }
}

function isLiteralPart(part: WordPart): boolean {
  if (part.type === 'DoubleQuoted') return part.parts.every(isLiteralPart)
  return ['Literal', 'SingleQuoted', 'Glob'].includes(part.type)
}

/** Whatever a tool takes it for, it names nothing outside the working folder. */
export function staysInside({ text, isLiteral }: Argument): boolean {
  if (isLiteral) return !leadsOutside.test(text)
  const relative = text.replace(/^\$PWD(?=\/|$)/, '.')
  return /^[\w./-]+$/.test(relative) && !leadsOutside.test(relative)
}

export function requireInside(args: readonly Argument[]): void {
  const stray = args.find(argument => !staysInside(argument))
  if (stray) refuse(`${stray.text} may lie outside the scratch folder`)
}

export function requireLiteral(args: readonly Argument[]): string[] {
  return args.map(({ text, isLiteral }) => (isLiteral ? text : refuse(`${text} is known only as the script runs`)))
}
