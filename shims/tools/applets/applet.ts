// Holds a call to the options that Alpine's BusyBox has, and then lets the host's BusyBox do the work.
import { isKnown } from '../../unknown.js'
import { callTool, print, runTool } from '../../wrapper/code.js'
import type { Grammar } from '../../wrapper/grammar.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { MissingValue, parseOptions, readShortOptions, UnknownOption, type ParsedCall } from '../../wrapper/options.js'
import { alpineGrammars, appletSource, listLackedWords } from './grammars.js'
import { appletQuirks, listRefusedValues } from './quirks.js'

/** Gives the code for a call that Alpine accepts, unless the host's applet can take it as it is. */
export type Adapt = (call: Call) => string | undefined

/** Scripts look for this line to tell whose tool it is. */
const banner = 'BusyBox v1.37.0 multi-call binary.\n'

export function modelApplet(adapt?: Adapt, more: ToolModel = {}): ToolModel {
  return {
    readsOwnArguments: ['alpine'],
    sourceOfSyntax: () => appletSource,
    quirks: appletQuirks,
    translate: call => translate(call, adapt),
    ...more,
  }
}

/** With no such applet in the host's BusyBox, the host's tool runs. */
export function runApplet(call: Call, words: readonly string[] = call.args): string {
  return runTool(asApplet(call), words)
}

/** As `runApplet`, but the wrapper goes on. */
export function callApplet(call: Call, words: readonly string[] = call.args): string {
  return callTool(asApplet(call), words)
}

/** For what Alpine's BusyBox can do and the host's may not. */
export function runHostsTool(call: Call, words: readonly string[] = call.args): string {
  return runTool(call, words)
}

/** The words for a call whose options or operands were changed. */
export function spell({ tool }: Call, { options, operands }: ParsedCall): string[] {
  const grammar = alpineGrammars[tool]
  const words = options.flatMap(({ name, value }) => {
    if (name.length > 1) return value === undefined ? `--${name}` : `--${name}=${value}`
    const isApart = grammar && readShortOptions(grammar).get(name) === 'value'
    return isApart ? [`-${name}`, value ?? ''] : `-${name}${value ?? ''}`
  })
  return [...words, '--', ...operands]
}

function asApplet(call: Call): Call {
  const { programs, tool } = call
  return programs.applet ? { ...call, programs: { ...programs, [tool]: programs.applet } } : call
}

function translate(call: Call, adapt: Adapt | undefined): string {
  const { tool, args, operands: words } = call
  const grammar = alpineGrammars[tool]
  if (args.length === 1 && args[0] === '--help') return `${printUsage(call)}\nexit 0`
  if (args[0] === '--version' && ['sed', 'tar'].includes(tool)) return runApplet(call)
  if (!grammar) {
    const [lacked] = listLackedWords(tool, args)
    if (lacked) call.fired(lacked)
    return (lacked ? undefined : adapt?.(call)) ?? runApplet(call)
  }
  try {
    const parsed = parseOptions(words, grammar)
    for (const id of listRefusedValues(tool, parsed)) call.shows(id)
    return adapt?.(withOptions(call, parsed)) ?? runApplet(call)
  } catch (error) {
    if (error instanceof UnknownOption) return refuse(call, error, grammar)
    if (error instanceof MissingValue) return runApplet(call)
    throw error
  }
}

function withOptions(call: Call, { options, operands }: ParsedCall): Call {
  return {
    ...call,
    options,
    operands,
    has: (...names) => options.some(({ name }) => names.includes(name)),
    value: wanted => options.findLast(({ name }) => name === wanted)?.value,
  }
}

/** In the words of musl's getopt. */
function refuse(call: Call, error: UnknownOption, { usageStatus = 1 }: Grammar): string {
  if (isKnown(error.option)) call.fired(error.idFor(call.tool))
  const message = print(`${call.tool}: unrecognized option: ${error.option}\n`)
  return `${message} >&2\n${printUsage(call)}\nexit ${usageStatus}`
}

function printUsage(call: Call): string {
  return `${call.programs.applet ? callApplet(call, ['--help']) : print(banner)} >&2`
}
