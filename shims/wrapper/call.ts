// Reads a tool's arguments into the call that its model is given.
import type { Caller } from './caller.js'
import { findEffect } from './effects.js'
import type { Call, Context, ToolModel, WrapperFacts } from './model.js'
import { parseOptions, readShortOptions, type Option, type ParsedCall } from './options.js'

export interface Circumstances {
  caller: Caller
  /** The quirks that `why` has switched off. */
  lifted: readonly string[]
  fired: (id: string) => void
}

export function createContext(facts: WrapperFacts, { caller, lifted, fired }: Circumstances): Context {
  const holds = (id: string): boolean => facts.holding.includes(id)
  const shows = (id: string): boolean => {
    if (holds(id)) fired(id)
    return holds(id)
  }
  // V8 takes several times as long to build an object that starts with a spread, here and in readCall.
  return { caller, lifted, holds, fired, shows, mayShow: id => holds(id) && !lifted.includes(id), ...facts }
}

export function readCall(model: ToolModel, context: Context, args: string[]): Call {
  const words = model.prepare?.(args, context) ?? args
  const { grammar } = context
  const { options, operands } = grammar ? parseOptions(words, grammar) : { options: [], operands: words }
  const stopsAtOperand = grammar && !grammar.permutes && !model.runsCommand
  if (stopsAtOperand && hasLateOption(words, { options, operands })) context.shows('getopt/stops-at-operand')
  return {
    model,
    args,
    options,
    operands,
    has: (...names) => options.some(({ name }) => names.includes(name)),
    value: wanted => options.findLast(({ name }) => name === wanted)?.value,
    gnuOptions: (...leftOut) =>
      options.filter(({ name }) => !leftOut.includes(name)).flatMap(option => spell(option, model, context)),
    ...context,
  }
}

function hasLateOption(words: readonly string[], { operands }: ParsedCall): boolean {
  const wereOptionsEnded = words.slice(0, -operands.length).includes('--')
  return !wereOptionsEnded && operands.slice(1).some(operand => /^--?[A-Za-z]/.test(operand))
}

function spell(
  { name, value }: Option,
  { respell, effects }: ToolModel,
  { grammar, system }: Context,
): readonly string[] {
  if (findEffect(effects, system, name) === 'inert') return []
  const words = respell?.[name]
  if (words) return words.map(word => word.replace('%', () => value ?? ''))
  if (name === '#') return [`-${value}`]
  if (name.length > 1) return [value === undefined ? `--${name}` : `--${name}=${value}`]
  if (value === undefined) return [`-${name}`]
  const mustBeAttached = grammar && readShortOptions(grammar).get(name) === 'attached value'
  return mustBeAttached ? [`-${name}${value}`] : [`-${name}`, value]
}
