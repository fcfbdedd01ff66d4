// What is known at one place in a script.
import type { ParsedScript } from 'unbash'
import type { Difference } from '../../shims/shells/bash32/edits/draft.js'
import type { QuirkText } from '../../shims/tools/catalogue.js'
import type { LintPlatform } from './platforms.js'

/**
 * "bin-sh" and "bin-bash" are started by their paths in /bin, which on Solaris or with Homebrew hold other shells than
 * PATH finds. A library with no #! line is "unknown".
 */
export type Dialect = 'sh' | 'bin-sh' | 'bash' | 'bin-bash' | 'other' | 'unknown'

export interface Span {
  pos: number
  end: number
}

/** A file's text, or code inside it such as a test's body. */
export interface Code {
  text: string
  /** The line in the file. */
  lineAt: (position: number) => number
  isFile?: boolean
}

/** The commands of a script that its shell reads in one go. */
export interface Line {
  pos: number
  /** As the shell starts to read it. */
  scope: Scope
  isPosix: boolean
  /** A command of an earlier line may have ended the script on an old bash. */
  mayBeUnread: boolean
  /** A command so far, of this line too, may have. */
  hasLeft: boolean
}

export interface Scope {
  file: FileState
  code: Code
  dialect: Dialect
  guard: Guard
  shell: ShellState
  caseName?: string
  functionName?: string
  /** This place may be passed over, so what it assigns is not sure. */
  isConditional?: boolean
  /** What it assigns is lost when it ends. */
  isSubshell?: boolean
  /** What goes wrong here stays in the shell that called the function, so a subshell contains it. */
  harmsOnlyCaller?: boolean
  /** Only && carries a failure from here. */
  isChained?: boolean
  /** What goes wrong here does so as the file is loaded, whichever of its functions are called. */
  harmsLoader?: boolean
  line?: Line
  /** Where the code differs in bash 3.2, in order, less the places that the walk has left. */
  unvisited?: { script: ParsedScript; differences: Difference[] }
}

export interface Guard {
  /** Whether this runs depends on the platform. */
  coversAll?: boolean
  /** It depends on which programs there are, which says nothing of the shell. */
  coversPrograms?: boolean
  /** A tool that is absent has a stand-in. */
  coversAbsence?: boolean
  /** Any failure of a tool is dealt with. */
  coversTools?: boolean
  /** The words of the probes that came before. A tool among them has been tried. */
  probed?: readonly string[]
  /** The words of the choices that led here. A tool among them was picked, so it is there. */
  named?: readonly string[]
  /** The words of a search for a program, without which the function has already returned. */
  optional?: readonly string[]
  /** The rules whose differences can't show here. */
  harmless?: readonly string[]
  /** The platforms that never get here. */
  unreachedOn?: readonly string[]
}

export interface Value {
  /** It holds `unknown` for each part that can't be told. */
  text: string
  /** The quirk that puts other blanks in it on some systems. */
  paddedBy?: string
  /** The platforms that lack the program that prints it. */
  emptyOn?: readonly string[]
  /** Where it is written. */
  span?: Span
  /** The code that `span` is in, for a value that outlasts its command. */
  code?: Code
}

export interface ShellOptions {
  refusesUnset?: boolean
  exitsOnError?: boolean
  trapsErrors?: boolean
  /** Undefined while it is as the shell's name has it. */
  isPosix?: boolean
}

/** What the commands so far have left in one shell process. */
export interface ShellState extends ShellOptions {
  /** The whole program that it runs. */
  text: string
  variables: Map<string, Value>
  /** What was last written to each file. */
  files: Map<string, Value>
  folders: Set<string>
  /** The functions whose output is padded, with the quirk that pads it. */
  paddingFunctions: Map<string, string>
  emptyArrays: Set<string>
  /** IFS holds something, but no space. */
  splitsWithoutSpace?: boolean
}

export interface Knowledge {
  /** The variables and functions that tell platforms apart. */
  detectors: Set<string>
  /** The functions that end the script on some platforms. */
  gates: Set<string>
}

export interface FileState extends Knowledge {
  path: string
  text: string
  /** The paths of the files that it loads. */
  libraries: readonly string[]
  platforms: readonly LintPlatform[]
  /** The functions and aliases of the file and of its libraries. */
  functions: ReadonlySet<string>
  /** It loads other files, or is one that is loaded. */
  isPartOfMore: boolean
  /** Its own text, and that of the files that it loads itself. */
  ownTexts: readonly string[]
  /** The programs that it or its libraries look for. */
  sought: ReadonlySet<string>
  /** It or its libraries ask which bash they have. */
  mindsOldBash: boolean
  /** Its functions that may end the script on an old bash. */
  versionChecks: Set<string>
  /** Where it calls a command, names a function, or loads a file of that name. */
  calls: { name: string; scope: Scope }[]
  objections: Objection[]
  /** What could not be checked, though nothing is wrong with it. */
  gaps: { line: number; reason: string }[]
  /** Hears of each call of a program. */
  onCall?: (words: string[], span: Span, scope: Scope) => void
}

export interface Objection extends QuirkText {
  id: string
  /** Undefined if it holds everywhere, whatever guards it. */
  platform?: string
  tool?: string
  scope: Scope
  span: Span
}

export function startShell(text: string, options: ShellOptions = {}): ShellState {
  return {
    text,
    variables: new Map(),
    files: new Map(),
    folders: new Set(),
    paddingFunctions: new Map(),
    emptyArrays: new Set(),
    ...options,
  }
}

export function isSh(dialect: Dialect): boolean {
  return dialect === 'sh' || dialect === 'bin-sh'
}

export function isBash(dialect: Dialect): boolean {
  return dialect === 'bash' || dialect === 'bin-bash'
}

export function textOf({ pos, end }: Span, { code }: Scope): string {
  return code.text.slice(pos, end)
}
