// A command of a sed script, in GNU's words.

export interface Command {
  letter: string
  addresses: readonly Address[]
  isNegated?: boolean
  /** The letter and its arguments. */
  body: string
  /** What an s command looks for. */
  pattern?: Pattern
  /** The file that it writes, whose name ends `body`. */
  output?: string
  /** The text of a, i or c, if no newline ends it. */
  unfinishedText?: string
}

/** A string is a line's number, "$" or "+N". */
export type Address = string | Pattern

export interface Pattern {
  regex: string
  ignoresCase: boolean
  isGlobal?: boolean
}

export interface Script {
  commands: readonly Command[]
  isQuiet: boolean
  isExtended: boolean
  /** A delimiter that the script does not hold. */
  mark: string
  warnings: readonly string[]
}

export function writeCommands({ commands, mark }: Script): string {
  const write = ({ addresses, isNegated, body }: Command): string =>
    `${addresses.map(address => writeAddress(address, mark)).join(',')}${isNegated ? '!' : ''}${body}\n`
  return commands.map(write).join('')
}

export function writeAddress(address: Address, mark: string): string {
  return typeof address === 'string' ? address : `\\${mark}${address.regex}${mark}${address.ignoresCase ? 'I' : ''}`
}

/** The options that have GNU's sed run the script. */
export function spellScript(script: Script): string[] {
  return [...(script.isExtended ? ['-E'] : []), ...(script.isQuiet ? ['-n'] : []), '-e', writeCommands(script)]
}

/** Lines of GNU's own, which the caller did not write. */
export function addition(...lines: readonly string[]): Command {
  return { letter: '', addresses: [], body: lines.join('\n') }
}

/** The command, with `lines` run first whenever it is selected. */
export function precede(command: Command, ...lines: readonly string[]): Command {
  return { ...command, body: ['{', ...lines, command.body, '}'].join('\n') }
}
