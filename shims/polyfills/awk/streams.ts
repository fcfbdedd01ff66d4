// The files and commands that a program has open, by name.
import { errorCode } from '../../../base/error-code.js'
import { describeError } from '../process/system-calls.js'
import { choose, fail, holds, failIf, strikes } from './dialect.js'
import { currentHost } from './host.js'
import { RecordReader } from './record-reader.js'
import { Writer } from './writer.js'

interface Stream<End> {
  end: End
  /** Only for a command. */
  finish?: () => number
}

export const standardOutputs: ReadonlyMap<string, 'stdout' | 'stderr'> = new Map([
  ['/dev/stdout', 'stdout'],
  ['/dev/fd/1', 'stdout'],
  ['/dev/stderr', 'stderr'],
  ['/dev/fd/2', 'stderr'],
])

const standardInputs = ['-', '/dev/stdin', '/dev/fd/0']
const mostOldOutputs = 10

export class Streams {
  readonly #host = currentHost()
  readonly stdout = new Writer(this.#host.stdout)
  readonly stderr = new Writer(this.#host.stderr)
  readonly #outputs = new Map<string, Stream<Writer>>()
  readonly #inputs = new Map<string, Stream<RecordReader>>()
  readonly #environment: () => readonly string[]
  #outputCommands = 0

  // Output goes out before awk may block. While a command shares stdout, that would make their order depend on timing.
  readonly #beforeReading = (): void => {
    if (this.#outputCommands === 0) this.stdout.flush()
  }

  readonly #stdin = new RecordReader(this.#host.stdin, this.#beforeReading)

  constructor(environment: () => readonly string[]) {
    this.#environment = environment
  }

  /** Undefined for a directory. Throws the system's error if the file can't be opened. */
  openInput(name: string): RecordReader | undefined {
    if (standardInputs.includes(name)) return this.#stdin
    const source = this.#host.openInput(name)
    return source && new RecordReader(source, this.#beforeReading)
  }

  /** What getline reads from, or undefined if that can't be opened. */
  input(operator: string, name: string): RecordReader | undefined {
    const open = this.#inputs.get(name)
    if (open) return open.end
    if (name === '') fail(`the name after getline's ${operator} is empty`)
    const stream = operator === '|' ? this.#startInputCommand(name) : this.#tryInputFile(name)
    if (stream) this.#inputs.set(name, stream)
    return stream?.end
  }

  output(operator: string, name: string): Writer {
    const open = this.#outputs.get(name)
    if (open) return open.end
    if (name === '') fail(`the name after ${operator} is empty`)
    if (this.#outputs.size >= mostOldOutputs) failIf('old-limits', 'there are too many output files')
    const stream = operator === '|' ? this.#startOutputCommand(name) : this.#openOutput(name, operator)
    this.#outputs.set(name, stream)
    return stream.end
  }

  warn(message: string): void {
    this.stderr.write(`awk: warning: ${message}\n`)
  }

  system(command: string): number {
    this.fflush()
    return this.#host.runShellCommand(command, this.#environment())
  }

  fflush(name = ''): number {
    if (name !== '') {
      const writer = this.#outputs.get(name)?.end ?? this.#standardOutput(name)
      writer?.flush()
      return writer ? 0 : -1
    }
    this.stdout.flush()
    for (const { end } of this.#outputs.values()) end.flush()
    return 0
  }

  close(name: string, isResultUsed = true): number {
    const output = this.#outputs.get(name)
    if (output?.finish && !this.#swapsOrder()) this.stdout.flush()
    const status = this.#close(name)
    if (status <= 0 || !isResultUsed) return status
    return holds('close-returns-wait-status')
      ? choose('close-returns-wait-status', status, status * 256)
      : choose('close-hides-status', status, 0)
  }

  closeAll(): void {
    try {
      if (this.#outputCommands === 0 || this.#swapsOrder()) this.stdout.flush()
    } finally {
      // Files first: a command may read them, and one that fails must not cost their contents.
      for (const { end, finish } of this.#outputs.values()) if (!finish) end.flush()
    }
    const names = [...this.#outputs.keys()]
    if (!holds('pipe-output-order')) names.reverse()
    for (const name of [...names, ...this.#inputs.keys()]) this.#close(name)
    this.stdout.flush()
  }

  // gawk writes its own pending output before a command's at close(), and after it at exit. Others do the opposite.
  #swapsOrder(): boolean {
    return !this.stdout.isEmpty && strikes('pipe-output-order')
  }

  #close(name: string): number {
    const output = this.#outputs.get(name)
    const input = this.#inputs.get(name)
    this.#outputs.delete(name)
    this.#inputs.delete(name)
    if (output?.finish) this.#outputCommands--
    let status = -1
    try {
      output?.end.flush()
    } finally {
      for (const stream of [input, output]) {
        if (!stream) continue
        if (!stream.finish) stream.end.close()
        status = stream.finish?.() ?? 0
      }
    }
    return status
  }

  #standardOutput(name: string): Writer | undefined {
    const which = standardOutputs.get(name)
    return which && this[which]
  }

  #openOutput(name: string, operator: string): Stream<Writer> {
    try {
      return { end: this.#standardOutput(name) ?? new Writer(this.#host.openOutput(name, operator === '>>')) }
    } catch (error) {
      if (!errorCode(error)) throw error
      return fail(`cannot write to ${name}: ${describeError(error)}`)
    }
  }

  #tryInputFile(name: string): Stream<RecordReader> | undefined {
    this.#outputs.get(name)?.end.flush()
    try {
      const end = this.openInput(name)
      return end && { end }
    } catch (error) {
      if (!errorCode(error)) throw error
      return undefined
    }
  }

  #startInputCommand(command: string): Stream<RecordReader> {
    this.fflush()
    const { end, finish } = this.#host.readFromCommand(command, this.#environment())
    return { end: new RecordReader(end, this.#beforeReading), finish }
  }

  #startOutputCommand(command: string): Stream<Writer> {
    this.fflush()
    const { end, finish } = this.#host.writeToCommand(command, this.#environment())
    this.#outputCommands++
    return { end: new Writer(end), finish }
  }
}
