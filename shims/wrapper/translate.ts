// Turns a call of a simulated tool into shell code that has the host's GNU tools do the same.
import { quote } from '../../base/shell-quote.js'
import { print, runAsGiven } from './code.js'
import { Refusal, type Call, type Context, type ToolModel, type WrapperFacts } from './model.js'
import { MissingValue, parseOptions, readShortOptions, UnknownOption, type Option, type ParsedCall } from './options.js'

export function createContext(facts: WrapperFacts, fired: (id: string) => void): Context {
  const holds = (id: string): boolean => facts.holding.includes(id)
  const shows = (id: string): boolean => {
    if (holds(id)) fired(id)
    return holds(id)
  }
  return { ...facts, holds, fired, shows }
}

export function translateCall(model: ToolModel, facts: WrapperFacts, args: string[]): string {
  const fired = new Set<string>()
  const context = createContext(facts, id => fired.add(id))
  let code: string
  try {
    const call = readCall(model, context, args)
    code = `_letters=${quote(
      call.options
        .map(({ name }) => name)
        .filter(name => name.length === 1)
        .join(''),
    )}\n${(model.translate ?? runAsGiven)(call)}`
  } catch (error) {
    if (error instanceof UnknownOption) fired.add(error.idFor(facts.tool))
    else if (!(error instanceof Refusal || error instanceof MissingValue)) throw error
    const status = error instanceof Refusal ? error.status : (facts.grammar?.usageStatus ?? 1)
    const usage = error instanceof Refusal ? '' : describeUsage(facts)
    code = `${print(`${facts.tool}: ${error.message}\n${usage}`)} >&2\nexit ${status}`
  }
  return [...[...fired].map(id => `_note ${quote(id)} "$@"`), code].join('\n')
}

/** Scripts tell systems apart by this line, as in: date --version 2>&1 | grep -e -jnRu */
function describeUsage({ tool, grammar }: WrapperFacts): string {
  if (!grammar) return ''
  const options = [...readShortOptions(grammar)]
  const flags = options.flatMap(([letter, takes]) => (takes === 'nothing' ? [letter] : [])).join('')
  const valued = options.flatMap(([letter, takes]) => (takes === 'nothing' ? [] : [`[-${letter} value]`]))
  return `${['usage:', tool, ...(flags ? [`[-${flags}]`] : []), ...valued, '...'].join(' ')}\n`
}

export function readCall(model: ToolModel, context: Context, given: string[]): Call {
  const args = model.prepare?.(given, context) ?? given
  const { grammar } = context
  const parsed: ParsedCall = grammar ? parseOptions(args, grammar) : { options: [], operands: args }
  const hasLateOption =
    grammar &&
    !grammar.permutes &&
    !model.runsCommand &&
    !args.slice(0, -parsed.operands.length).includes('--') &&
    parsed.operands.slice(1).some(operand => /^--?[A-Za-z]/.test(operand))
  if (hasLateOption) context.shows('getopt/stops-at-operand')
  return {
    ...context,
    ...parsed,
    args,
    has: (...names) => parsed.options.some(({ name }) => names.includes(name)),
    value: wanted => parsed.options.findLast(({ name }) => name === wanted)?.value,
    gnuOptions: (...leftOut) =>
      parsed.options.filter(({ name }) => !leftOut.includes(name)).flatMap(option => spell(option, model, context)),
  }
}

function spell({ name, value }: Option, { respell }: ToolModel, { grammar }: Context): readonly string[] {
  const words = respell?.[name]
  if (words) return words.map(word => word.replace('%', () => value ?? ''))
  if (name === '#') return [`-${value}`]
  if (name.length > 1) return [value === undefined ? `--${name}` : `--${name}=${value}`]
  if (value === undefined) return [`-${name}`]
  return grammar && readShortOptions(grammar).get(name) === 'attached value'
    ? [`-${name}${value}`]
    : [`-${name}`, value]
}
