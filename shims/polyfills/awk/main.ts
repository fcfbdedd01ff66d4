// A POSIX awk. With no quirk holding it is a polyfill, and with some it stands for another system's awk.
import { errorCode } from '../../../base/error-code.js'
import type { Differences } from '../../quirk.js'
import { BrokenPipe, describeError, dieOfBrokenPipe } from '../system-calls.js'
import { srand } from './arithmetic.js'
import { compile } from './compile.js'
import { AwkError, chooseDialect, strikes } from './dialect.js'
import { readOptions } from './options.js'
import { parse } from './parse.js'
import { forgetRegexes } from './regex.js'
import { Runtime } from './runtime.js'
import { resolveNames } from './scopes.js'
import type { Streams } from './streams.js'
import { resetSpecialVariables, special, toNumber, toText } from './values.js'
import { gawkVariables, variablesNewIn1985 } from './vocabulary.js'

/** `args` lack the program's name, and hold one byte in each character. Returns the exit status. */
export function runAwk(args: readonly string[], differences?: Differences): number {
  chooseDialect(differences)
  resetSpecialVariables()
  forgetRegexes()
  srand(1)
  const runtime = new Runtime()
  const { streams } = runtime
  const status = reportFaults(streams, () => run(args, runtime))
  return reportFaults(streams, () => {
    streams.closeAll()
    return status
  })
}

function run(args: readonly string[], runtime: Runtime): number {
  const { streams } = runtime
  const invocation = readOptions(args, message => streams.warn(message))
  if (typeof invocation === 'string') {
    streams.stdout.write(invocation)
    return 0
  }
  const program = parse(invocation.source)
  const scopes = resolveNames(program)
  const names = new Set([...scopes.global.bindings.keys(), ...invocation.assignments.map(({ name }) => name)])
  for (const name of names) {
    if (variablesNewIn1985.has(name)) strikes('old-variables')
    // POSIX lets a program use these names for itself, so they can't be refused.
    if (gawkVariables.has(name) && !strikes('no-gawk-variables') && name !== 'RT')
      streams.warn(`${name} is an ordinary variable here, unlike in gawk`)
  }
  return runtime.run(program, compile(program, scopes), invocation, names.has('FILENAME'))
}

function reportFaults(streams: Streams, action: () => number): number {
  try {
    return action()
  } catch (error) {
    if (error instanceof BrokenPipe) return dieOfBrokenPipe()
    // A RangeError is a limit of the engine: the depth of calls, or the size of a string or an array.
    if (!(error instanceof AwkError || error instanceof RangeError || errorCode(error))) throw error
    const place =
      toNumber(special.FNR) > 0 ? ` (at record ${toText(special.FNR)} of ${toText(special.FILENAME) || '-'})` : ''
    streams.stderr.write(`awk: ${describeError(error)}${place}\n`)
    return 2
  }
}
