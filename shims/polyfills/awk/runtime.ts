// Runs a compiled program over its input.
import { errorCode } from '../../../base/error-code.js'
import { describeError } from '../process/system-calls.js'
import { checkTime } from './budget.js'
import { fail, holds, strikes } from './dialect.js'
import { Environment } from './environment.js'
import { link, type LinkedProgram, nextRecord } from './link.js'
import { type Invocation, parseAssignment } from './options.js'
import type { RecordReader } from './record-reader.js'
import { CurrentRecord } from './record.js'
import { Streams } from './streams.js'
import type { Program } from './syntax.js'
import { Table } from './table.js'
import { InputText, special, toNumber, toText } from './values.js'

const exiting = new Error('exit')

export class Runtime {
  readonly #environment = new Environment()
  readonly streams = new Streams(() => this.#environment.listForCommand())
  readonly ARGV = new Table()
  readonly #record = new CurrentRecord()
  #linked: LinkedProgram | undefined
  #reader: RecordReader | undefined
  #nextOperand = 1
  #hasOpenedInput = false
  #namesFile = false
  #status = 0

  get ENVIRON(): Table {
    return this.#environment.table
  }

  /** `namesFile` tells whether the program mentions FILENAME. Returns the exit status. */
  run(program: Program, javaScript: string, { assignments, operands }: Invocation, namesFile: boolean): number {
    this.#namesFile = namesFile
    for (const [i, operand] of ['awk', ...operands].entries()) this.ARGV.set(i, new InputText(operand))
    special.ARGC = operands.length + 1
    const linked = link(javaScript, this, this.#record, this.streams)
    this.#linked = linked
    for (const { name, value } of assignments) linked.assign(name, value)

    const hasEnd = program.end.length > 0
    if (exits(linked.begin)) {
      if (hasEnd && strikes('old-begin')) return this.#status
    } else if (program.rules.length > 0 || hasEnd) {
      exits(() => this.#runRules(linked))
    } else if (holds('old-begin')) {
      while (this.readRecord() !== undefined) strikes('old-begin')
    }
    exits(linked.end)
    return this.#status
  }

  exit(status = this.#status): never {
    this.#status = status & 0xff
    throw exiting
  }

  /** The next record of the main input, from whichever file has it. */
  readRecord(): string | undefined {
    while ((this.#reader ??= this.#openNextFile())) {
      const text = this.#reader.read()
      if (text !== undefined) {
        special.NR = toNumber(special.NR) + 1
        special.FNR = toNumber(special.FNR) + 1
        return text
      }
      this.skipFile()
    }
    return undefined
  }

  /** A record, or what getline returns when there is none. */
  readFrom(operator: string, name: string): string | number {
    const reader = this.streams.input(operator, name)
    return reader ? (reader.read() ?? 0) : -1
  }

  skipFile(): void {
    this.#reader?.close()
    this.#reader = undefined
  }

  #runRules({ rules }: LinkedProgram): void {
    for (let text; (text = this.readRecord()) !== undefined;) {
      this.#record.load(text)
      try {
        rules()
      } catch (error) {
        if (error !== nextRecord) throw error
      }
    }
  }

  #openNextFile(): RecordReader | undefined {
    while (this.#nextOperand < toNumber(special.ARGC)) {
      checkTime()
      const index = this.#nextOperand++
      const operand = this.ARGV.has(index) ? toText(this.ARGV.get(index)) : ''
      const assignment = parseAssignment(operand)
      if (assignment) this.#linked?.assign(assignment.name, assignment.value)
      const isFile = !assignment && operand !== ''
      const reader = isFile && this.#open(operand)
      if (reader) return reader
    }
    if (this.#hasOpenedInput) return undefined
    const reader = this.#open('-')
    if (this.#namesFile && strikes('stdin-has-no-name')) special.FILENAME = ''
    return reader
  }

  #open(name: string): RecordReader | undefined {
    let reader
    try {
      reader = this.streams.openInput(name)
    } catch (error) {
      if (!errorCode(error)) throw error
      fail(`cannot open ${name}: ${describeError(error)}`)
    }
    if (!reader) this.streams.warn(`${name} is a directory, and is skipped`)
    this.#hasOpenedInput = true
    special.FILENAME = name
    special.FNR = 0
    return reader
  }
}

function exits(action: () => void): boolean {
  try {
    action()
    return false
  } catch (error) {
    if (error === nextRecord) fail(nextRecord.message)
    if (error !== exiting) throw error
    return true
  }
}
