// Runs a compiled program over its input, and gives it the library that it calls.
import { errorCode } from '../../../base/error-code.js'
import { describeError } from '../system-calls.js'
import * as arithmetic from './arithmetic.js'
import { checkTime, countText, enterFunction, leaveFunction } from './budget.js'
import { callUndefined } from './compile-expression.js'
import type { Compiled } from './compile.js'
import { fail, holds, failIf, strikes } from './dialect.js'
import { Environment } from './environment.js'
import { type Invocation, parseAssignment } from './options.js'
import * as printf from './printf.js'
import type { RecordReader } from './record-reader.js'
import { CurrentRecord, strictFieldIndex } from './record.js'
import { type Regex, toRegex } from './regex.js'
import { Streams } from './streams.js'
import * as strings from './strings.js'
import type { Program } from './syntax.js'
import { Table, toKey } from './table.js'
import * as time from './time.js'
import * as values from './values.js'
import { InputText, special, toNumber, toText, type Scalar } from './values.js'

// Made once: an Error captures a stack, and `next` may be thrown for each record.
const nextRecord = new Error('next is reached outside a rule')
const exiting = new Error('exit')

const library = {
  ...arithmetic,
  ...printf,
  ...strings,
  ...time,
  ...values,
  Table,
  toKey,
  toTable,
  toRegex,
  strictFieldIndex,
  callUndefined,
  fail,
  failIf,
  nextRecord,
  checkTime,
  countText,
  enterFunction,
  leaveFunction,
  matches: (text: string, regex: Regex) => regex.test(text),
}
const libraryNames = Object.keys(library).join()

export class Runtime {
  readonly #environment = new Environment()
  readonly streams = new Streams(() => this.#environment.listForCommand())
  readonly ARGV = new Table()
  readonly #record = new CurrentRecord()
  #compiled: Compiled | undefined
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
    ;['awk', ...operands].forEach((operand, i) => this.ARGV.set(i, new InputText(operand)))
    special.ARGC = operands.length + 1
    const compiled = (this.#compiled = this.#link(javaScript))
    for (const { name, value } of assignments) compiled.assign(name, value)

    const hasEnd = program.end.length > 0
    if (exits(compiled.begin)) {
      if (hasEnd && strikes('old-begin')) return this.#status
    } else if (program.rules.length > 0 || hasEnd) {
      exits(() => this.#runRules(compiled))
    } else if (holds('old-begin')) {
      while (this.readRecord() !== undefined) strikes('old-begin')
    }
    exits(compiled.end)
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

  #runRules({ rules }: Compiled): void {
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
      if (assignment) this.#compiled?.assign(assignment.name, assignment.value)
      const reader = assignment || operand === '' ? undefined : this.#open(operand)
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

  #link(javaScript: string): Compiled {
    const { streams } = this
    const ofThisRun = {
      runtime: this,
      record: this.#record,
      streams,
      stdout: streams.stdout,
      close: (name: string) => streams.close(name),
      fflush: (name?: string) => streams.fflush(name),
      system: (command: string) => streams.system(command),
    }
    const header = `"use strict"; const { ${libraryNames} } = library, { ${Object.keys(ofThisRun).join()} } = run;`
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the compiler quotes all text, and prefixes all names
    const link = new Function('library', 'run', `${header}\n${javaScript}`) as (...parts: object[]) => Compiled
    return link(library, ofThisRun)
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

/** The array that a parameter stands for. A scalar is a fault only if the function goes on to use it. */
function toTable(argument: Table | Scalar, name: string): Table {
  if (argument instanceof Table) return argument
  return argument === undefined
    ? new Table()
    : new Proxy(new Table(), { get: () => fail(`${name} is used as an array, but was given a scalar`) })
}
