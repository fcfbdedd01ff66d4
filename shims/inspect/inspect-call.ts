// Asks a tool's model what it makes of a call's arguments. No program runs, and no file is touched.
import { findQuirk, isCertainQuirk } from '../tools/catalogue.js'
import { isKnown } from '../unknown.js'
import { createContext, readCall } from '../wrapper/call.js'
import { giveUp, OutOfReach, type Caller } from '../wrapper/caller.js'
import { Declined, Refusal, type Call, type ToolModel, type WrapperFacts } from '../wrapper/model.js'
import { MissingValue, UnknownOption } from '../wrapper/options.js'

/** GNU's read no option after an operand either, so a late one is meant as an operand. */
const stopsAtOperandOnLinux = /^(?:awk|basename|echo|expr|getopt|printf|seq|tr)$/

const nothing = (): undefined => undefined

/** It has no files and no variables. */
const imaginedCaller: Caller = {
  variable: nothing,
  listEnvironment: () => [],
  stat: nothing,
  statLink: nothing,
  readLink: nothing,
  readFile: nothing,
  takeInput: giveUp,
  now: Date.now,
  random: Math.random,
  requireOwnProcess: giveUp,
}

/** The ids of the differences that are sure to show. `args` hold bytes, and may hold `unknown`. */
export function inspectCall(model: ToolModel, facts: WrapperFacts, args: string[]): string[] {
  const fired = new Set<string>()
  const context = createContext(facts, { caller: imaginedCaller, lifted: [], fired: id => fired.add(id) })
  try {
    inspect(readCall(model, context, args))
  } catch (error) {
    if (error instanceof UnknownOption) return isKnown(error.option) ? [error.idFor(facts.tool)] : []
    if (![Refusal, Declined, MissingValue, OutOfReach].some(kind => error instanceof kind)) throw error
  }
  if (stopsAtOperandOnLinux.test(facts.tool)) fired.delete('getopt/stops-at-operand')
  const cause = [...fired].find(id => findQuirk(id)?.derails)
  return cause ? [cause] : [...fired].filter(isCertain)
}

function inspect(call: Call): void {
  const { model, options } = call
  if (model.inspect) model.inspect(call)
  else if (options.every(({ value = '' }) => isKnown(value))) model.translate?.(call)
}

/** The id of a refused option holds its name, which may not be known. */
function isCertain(id: string): boolean {
  return isKnown(id) && isCertainQuirk(id)
}
