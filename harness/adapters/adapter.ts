// What an adapter is: all that one kind of suite needs in order to run a file.
import type { Variables } from '../config/variables.js'
import type { Command } from '../platform/enforcement.js'
import type { Platform } from '../platform/prepare.js'
import type { Workspace } from '../workspace.js'
import type { Interpreter } from './interpreter.js'
import type { TestFile } from './test-file.js'

export interface LaunchContext {
  file: TestFile
  /** The file's path as it is given to its interpreter. */
  script: string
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
  /** Runs when the file has ended, however it ended. */
  cleanUp?: () => void
}

export type Adapter = (context: LaunchContext) => Launch
