// All that a run can reach outside itself. Every string holds one byte in each character.

/** How much is read at a time. */
export const blockSize = 65_536

export interface ByteSource {
  /** The next block, which is empty at the end. */
  read: () => string
  close: () => void
}

export interface ByteSink {
  write: (text: string) => void
  close: () => void
  readonly isUnbuffered: boolean
}

export interface PipedCommand<End> {
  /** awk's end of the pipe. */
  end: End
  /** Closes that end, waits for the command, and returns its status. */
  finish: () => number
}

/** The methods that take a path throw the system's error if it can't be opened. */
export interface Host {
  stdin: ByteSource
  stdout: ByteSink
  stderr: ByteSink
  variable: (name: string) => string | undefined
  /** Each is NAME=VALUE. */
  listEnvironment: () => string[]
  readProgram: (path: string) => string
  /** Undefined for a directory. */
  openInput: (path: string) => ByteSource | undefined
  openOutput: (path: string, appends: boolean) => ByteSink
  /** The status as system() returns it. */
  runShellCommand: (command: string, environment: readonly string[]) => number
  readFromCommand: (command: string, environment: readonly string[]) => PipedCommand<ByteSource>
  writeToCommand: (command: string, environment: readonly string[]) => PipedCommand<ByteSink>
}

let chosen: Host | undefined

/** A thread runs one awk at a time, so the choice is the module's. */
export function chooseHost(host: Host | undefined): void {
  chosen = host
}

export function currentHost(): Host {
  if (!chosen) throw new Error('no awk is running')
  return chosen
}
