// What a model of a tool is. docs/development.md tells how a call passes through one.
import type { Differences, Quirk, SystemName } from '../quirk.js'
import type { Identity } from '../systems/system.js'
import type { Place } from '../tool-change.js'
import type { Caller } from './caller.js'
import type { Effects } from './effects.js'
import type { Grammar, Grammars } from './grammar.js'
import type { ParsedCall } from './options.js'

export interface ToolModel {
  /** The options that it takes on each system. */
  grammars?: Grammars
  /** What becomes of each of those options. */
  effects?: Effects
  /** It needs no grammar: it exists on these systems and reads its own arguments. */
  readsOwnArguments?: readonly SystemName[]
  /** If it does so and refuses options, where its syntax is from. */
  sourceOfSyntax?: (system: SystemName) => string
  /** For an option that some system lacks, as it is written, the portable form. */
  insteadOf?: Readonly<Record<string, string>>
  quirks?: readonly Quirk[]
  /** The host's program that does the work, if it has another name. */
  program?: string
  /** It needs no such program, so it is there on a host that lacks one. */
  worksAlone?: boolean
  /** More of the host's programs that its code starts. One that the host lacks is left out of `programs`. */
  uses?: readonly string[]
  /** The options that make that program this tool, as -E makes grep egrep. */
  programOptions?: readonly string[]
  /** The first operand starts another command, which gets the arguments after it, and the environment whole. */
  runsCommand?: boolean
  place?: Place
  /** GNU's words for options that it spells otherwise or lacks. An empty list drops one, and "%" is its value. */
  respell?: Readonly<Partial<Record<string, readonly string[]>>>
  /** Rewrites what the grammar can't express, before it is applied. */
  prepare?: (args: string[], context: Context) => string[]
  /** The shell code that does what the real tool would. It may throw a Refusal, or `decline`. */
  translate?: (call: Call) => string
  /** For a tool that we implement: does its work when `translate` gives up, and returns the exit status. */
  runInNode?: (args: string[], context: Context, takenInput: Buffer) => number
  /**
   * For lint, where words may hold `unknown`: fires the quirks that the arguments are sure to show.
   * By default it is `translate`, if the values of all options are known.
   */
  inspect?: (call: Call) => void
}

/** All that is fixed for one wrapper. It sends this with each call, so the translator keeps no state. */
export interface WrapperFacts {
  tool: string
  system: SystemName
  release: string
  identity?: Identity
  grammar?: Grammar
  /** The ids of the tool's quirks that hold. */
  holding: string[]
  /** The host's programs, by name. The one that does this tool's work is also there under the tool's name. */
  programs: Record<string, string>
  /** For a shell that the host's bash plays, that one's version. */
  bashVersion?: string
  /** The user's own, whatever a test sets TMPDIR to. */
  temporaryFolder: string
}

export interface Context extends WrapperFacts, Differences {
  caller: Caller
  /** The quirks that `why` has switched off. */
  lifted: readonly string[]
  /** Fires the quirk if it holds, and says whether it does. */
  shows: (id: string) => boolean
  /** For a quirk that only the data can set off, or that is acted on piecemeal: it holds, and `why` has left it on. */
  mayShow: (id: string) => boolean
}

/** Every string in a call holds bytes, one in each character. */
export interface Call extends Context, ParsedCall {
  model: ToolModel
  /** As the caller gave them. */
  args: string[]
  has: (...names: string[]) => boolean
  /** The last value of an option. */
  value: (name: string) => string | undefined
  /** The options in GNU's words, less those named. */
  gnuOptions: (...leftOut: string[]) => string[]
}

/** We implement all of the tool. A model that also names a `program` does only some calls itself. */
export function needsNoProgram({ runInNode, program }: ToolModel): boolean {
  return runInNode !== undefined && program === undefined
}

/** The real tool would stop here. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number = 1,
  ) {
    super(message)
  }
}

/** The real tool would go on, and we can't follow it. The message names what is not simulated. */
export class Declined extends Error {}

export function decline(what: string): never {
  throw new Declined(what)
}

/** Refuses the call if the quirk holds. */
export function refuseIf(context: Context, id: string, message: string, status?: number): void {
  if (context.shows(id)) throw new Refusal(message, status)
}
