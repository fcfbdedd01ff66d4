// What a model of a tool is. docs/development.md tells how a call passes through one.
import type { Differences, Quirk, SystemName } from '../quirk.js'
import type { Grammar, Identity } from '../systems/system.js'
import type { Place } from '../tool-change.js'
import type { ParsedCall } from './options.js'

export interface ToolModel {
  quirks?: readonly Quirk[]
  /** The host's program that does the work, if it has another name. */
  program?: string
  /** The tool whose grammar serves where the system lists none for this one. */
  grammarOf?: string
  /** It needs no grammar: it exists on these systems and reads its own arguments. */
  readsOwnArguments?: readonly SystemName[]
  /** The first operand starts another command, whose arguments are not the tool's. It is given its environment whole. */
  runsCommand?: boolean
  place?: Place
  /** GNU's words for options that it spells otherwise or lacks. An empty list drops the option, and "%" is its value. */
  respell?: Readonly<Partial<Record<string, readonly string[]>>>
  /** Other options that need `translate`. */
  hardOptions?: string
  /** Files in shims/tools/ that take over steps of the wrapper. wrapper/start.sh lists the steps. */
  shell?: readonly string[]
  /** Shell variables for those files. */
  variables?: (context: Context) => Record<string, string>
  /** Rewrites what the grammar can't express, before it is applied. */
  prepare?: (args: string[], context: Context) => string[]
  /** The shell code that does what the real tool would. It may throw a Refusal. */
  translate?: (call: Call) => string
}

/** All that a wrapper knows. Node gets it as JSON, so that it need not load the tables again. */
export interface WrapperFacts {
  tool: string
  system: SystemName
  release: string
  identity?: Identity
  grammar?: Grammar
  /** The ids of the tool's quirks that hold. */
  holding: string[]
  /** The host's programs, by name. */
  programs: Record<string, string>
}

export interface Context extends WrapperFacts, Differences {
  /** Fires the quirk if it holds, and says whether it does. */
  shows: (id: string) => boolean
}

/** Every string in a call holds bytes, one in each character. */
export interface Call extends Context, ParsedCall {
  args: string[]
  has: (...names: string[]) => boolean
  /** The last value of an option. */
  value: (name: string) => string | undefined
  /** The options in GNU's words, less those named. */
  gnuOptions: (...leftOut: string[]) => string[]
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
