// Makes a function of a compiled program, and gives it the library that it calls.
import * as arithmetic from './arithmetic.js'
import { checkTime, countText, enterFunction, leaveFunction } from './budget.js'
import { fail, failIf } from './dialect.js'
import { formatValues, sprintf } from './printf.js'
import { type CurrentRecord, strictFieldIndex } from './record.js'
import { type Regex, toRegex } from './regex.js'
import type { Streams } from './streams.js'
import * as strings from './strings.js'
import { Table, toKey } from './table.js'
import { mktime, strftime, systime } from './time.js'
import { compare, InputText, isTrue, type Scalar, special, toNumber, toOutput, toText } from './values.js'
import { callUndefined } from './vocabulary.js'

export interface LinkedProgram {
  begin: () => void
  /** Runs the rules on the current record. */
  rules: () => void
  end: () => void
  /** Sets a global from the command line. */
  assign: (name: string, value: Scalar) => void
}

// Made once: an Error captures a stack, and `next` may be thrown for each record.
export const nextRecord = new Error('next is reached outside a rule')

const library = {
  ...arithmetic,
  ...strings,
  ...{ formatValues, sprintf, mktime, strftime, systime },
  ...{ compare, InputText, isTrue, special, toNumber, toOutput, toText },
  ...{ Table, toKey, toTable, toRegex, matches, strictFieldIndex },
  ...{ callUndefined, fail, failIf, nextRecord },
  ...{ checkTime, countText, enterFunction, leaveFunction },
}
const libraryNames = Object.keys(library).join()

export function link(javaScript: string, runtime: object, record: CurrentRecord, streams: Streams): LinkedProgram {
  const run = {
    runtime,
    record,
    streams,
    stdout: streams.stdout,
    close: (name: string) => streams.close(name),
    fflush: (name?: string) => streams.fflush(name),
    system: (command: string) => streams.system(command),
  }
  const header = `"use strict"; const { ${libraryNames} } = library, { ${Object.keys(run).join()} } = run;`
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the compiler quotes all text, and prefixes all names
  const create = new Function('library', 'run', `${header}\n${javaScript}`) as (...parts: object[]) => LinkedProgram
  return create(library, run)
}

function matches(text: string, regex: Regex): boolean {
  return regex.test(text)
}

/** The array that a parameter stands for. A scalar is a fault only if the function goes on to use it. */
function toTable(argument: Table | Scalar, name: string): Table {
  if (argument instanceof Table) return argument
  if (argument === undefined) return new Table()
  return new Proxy(new Table(), { get: () => fail(`${name} is used as an array, but was given a scalar`) })
}
