// What an adapter is: all that one kind of suite needs in order to run a file.
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import type { Platform } from '../platform/platform.js'
import type { Reading } from '../tap/reader.js'
import type { Ending } from '../tap/verdict.js'
import type { Interpreter } from './interpreter.js'
import type { TestFile } from './test-file.js'

export interface LaunchContext {
  file: TestFile
  /** The file's path as it is given to its interpreter. */
  script: string
  /** For a kind whose framework is a program, this is that program. */
  interpreter: Interpreter
  platform: Platform
  env: Readonly<Variables>
  workspace: Workspace
  /** A folder for this run alone. */
  scratch: string
}

export interface Launch {
  /** Up to the file's own arguments. */
  command: Command
  /** After the file's own arguments, so as to overrule them. */
  lastArgs?: string[]
  env?: Variables
  /** Where its output is not simply TAP. */
  reader?: Reader
  /** Runs when the file has ended, however it ended. */
  cleanUp?: () => void
}

/** Turns a run's standard output into cases. */
export interface Reader {
  write: (chunk: Uint8Array) => void
  /** `errors` is the end of its standard error. */
  end: (ending: Ending, errors: string | undefined) => Reading
  /** How many results it has read so far, if each comes as its case ends. */
  readonly count?: number
  /** How many cases it announced. */
  readonly planned?: number | undefined
}

export type Adapter = (context: LaunchContext) => Launch
