// Turns a call of a simulated tool into shell code that has the host's GNU tools do the same.
import { quoteCommand } from '../../base/shell-quote.js'
import { takenInputVariable } from '../own-bytes.js'
import { createContext, readCall } from './call.js'
import type { Caller } from './caller.js'
import { execGnu, exitDeclined, print, runAsGiven } from './code.js'
import { findEffect, writeOption } from './effects.js'
import { decline, Declined, Refusal, type Call, type Context, type ToolModel, type WrapperFacts } from './model.js'
import { MissingValue, readShortOptions, UnknownOption } from './options.js'
import { note } from './record.js'

export interface CallRequest {
  facts: WrapperFacts
  /** The quirks that `why` has switched off. */
  lifted: string[]
  args: string[]
}

export function translateCall(model: ToolModel, { facts, lifted, args }: CallRequest, caller: Caller): string {
  const fired = new Set<string>()
  const context = createContext(facts, { caller, lifted, fired: id => fired.add(id) })
  const code = translateOrRefuse(model, context, args)
  // A call that would show a lifted quirk goes to the host's tool.
  if (lifted.some(id => fired.has(id))) return `${execGnu(context, facts.tool, ...(model.programOptions ?? []))} "$@"`
  return [...[...fired].map(id => note(id, { tool: facts.tool, args })), code].join('\n')
}

/** The code that hands a call to its model's `runInNode`. */
export function startNode(takenInput?: Buffer): string {
  return `${passInput(takenInput)}\n_shport_exec_node run "$_shport_facts" "$@"`
}

/** The code that gives the Node which is started next what was taken from the caller's input. */
export function passInput(takenInput: Buffer = Buffer.alloc(0)): string {
  return quoteCommand(['export', `${takenInputVariable}=${takenInput.toString('base64')}`])
}

function translateOrRefuse(model: ToolModel, context: Context, args: string[]): string {
  const refuse = (message: string, status: number): string =>
    `${print(`${context.tool}: ${message}`)} >&2\nexit ${status}`
  try {
    const call = readCall(model, context, args)
    declineUnknownEffects(call)
    return (model.translate ?? runAsGiven)(call)
  } catch (error) {
    if (error instanceof Declined) return exitDeclined(error.message, { tool: context.tool, args })
    if (error instanceof Refusal) return refuse(`${error.message}\n`, error.status)
    if (error instanceof UnknownOption) context.fired(error.idFor(context.tool))
    else if (!(error instanceof MissingValue)) throw error
    return refuse(`${error.message}\n${describeUsage(context)}`, context.grammar?.usageStatus ?? 1)
  }
}

function declineUnknownEffects({ model, system, tool, options }: Call): void {
  const option = options.find(({ name }) => findEffect(model.effects, system, name) === 'declined')
  if (option) decline(`${tool} ${writeOption(option.name)}`)
}

/** Scripts tell systems apart by this line, as in: date --version 2>&1 | grep -e -jnRu */
function describeUsage({ tool, grammar }: WrapperFacts): string {
  if (!grammar) return ''
  const options = [...readShortOptions(grammar)]
  const flags = options.flatMap(([letter, takes]) => (takes === 'nothing' ? [letter] : [])).join('')
  const valued = options.flatMap(([letter, takes]) => (takes === 'nothing' ? [] : [`[-${letter} value]`]))
  return `${['usage:', tool, ...(flags ? [`[-${flags}]`] : []), ...valued, '...'].join(' ')}\n`
}
