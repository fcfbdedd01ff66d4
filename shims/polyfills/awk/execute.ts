// One run of awk, from its arguments to its status, on any host.
import { errorCode } from '../../../base/error-code.js'
import type { Differences } from '../../quirk.js'
import { describeError } from '../process/system-calls.js'
import { srand } from './arithmetic.js'
import { abandon, hasBudget } from './budget.js'
import { chooseLocale } from './characters.js'
import { compile } from './compile.js'
import { AwkError, chooseDialect, strikes } from './dialect.js'
import { chooseHost, type Host } from './host.js'
import { readOptions } from './options.js'
import { forgetFormats } from './parse-format.js'
import { parse } from './parse.js'
import { forgetRegexes } from './regex.js'
import { Runtime } from './runtime.js'
import { resolveNames } from './scopes.js'
import type { Streams } from './streams.js'
import type { Program } from './syntax.js'
import { forgetClock } from './time.js'
import { resetSpecialVariables, special, toNumber, toText } from './values.js'
import { gawkVariables, variablesNewIn1985 } from './vocabulary.js'

/** Sees the program before any of it runs, and may throw. */
type ProgramCheck = (program: Program) => void

export function execute(
  args: readonly string[],
  differences: Differences | undefined,
  host: Host,
  checkProgram?: ProgramCheck,
): number {
  startAfresh(differences, host)
  try {
    const runtime = new Runtime()
    const { streams } = runtime
    const status = reportFaults(streams, () => run(args, runtime, checkProgram))
    return reportFaults(streams, () => {
      streams.closeAll()
      return status
    })
  } finally {
    startAfresh(undefined, undefined)
  }
}

/** All the state that modules keep for a run. */
function startAfresh(differences: Differences | undefined, host: Host | undefined): void {
  chooseDialect(differences)
  chooseHost(host)
  chooseLocale(host)
  resetSpecialVariables()
  forgetRegexes()
  forgetFormats()
  forgetClock()
  srand(1)
}

function run(args: readonly string[], runtime: Runtime, checkProgram?: ProgramCheck): number {
  const { streams } = runtime
  const invocation = readOptions(args, message => streams.warn(message))
  if (typeof invocation === 'string') {
    streams.stdout.write(invocation)
    return 0
  }
  const program = parse(invocation.source)
  checkProgram?.(program)
  const scopes = resolveNames(program)
  const names = new Set([...scopes.global.bindings.keys(), ...invocation.assignments.map(({ name }) => name)])
  for (const name of names) checkName(name, streams)
  return runtime.run(program, compile(program, scopes), invocation, names.has('FILENAME'))
}

function checkName(name: string, streams: Streams): void {
  if (variablesNewIn1985.has(name)) strikes('old-variables')
  // POSIX lets a program use these names for itself, so they can't be refused.
  const wouldSteerGawk = gawkVariables.has(name) && !strikes('no-gawk-variables') && name !== 'RT'
  if (wouldSteerGawk) streams.warn(`${name} is an ordinary variable here, unlike in gawk`)
}

function reportFaults(streams: Streams, action: () => number): number {
  try {
    return action()
  } catch (error) {
    // The depth of calls, or the size of a string or an array. Another thread may have other limits.
    const isEngineLimit = error instanceof RangeError
    if (isEngineLimit && hasBudget()) abandon()
    if (!(isEngineLimit || error instanceof AwkError || errorCode(error))) throw error
    streams.stderr.write(`awk: ${describeError(error)}${describePlace()}\n`)
    return 2
  }
}

function describePlace(): string {
  const hasRecord = toNumber(special.FNR) > 0
  return hasRecord ? ` (at record ${toText(special.FNR)} of ${toText(special.FILENAME) || '-'})` : ''
}
