import { bsd, everySystem } from '../../where.js'
import { callTool, gnu, runFiltered, runTool } from '../../wrapper/code.js'
import { Refusal, refuseIf, type Call, type Context, type ToolModel } from '../../wrapper/model.js'
import { parseOptions } from '../../wrapper/options.js'
import { regexQuirks, translateRegex } from '../shared/regex.js'
import { findQuirks, findSyntax } from './facts.js'

export const find: ToolModel = {
  insteadOf: {
    '-printf': 'Use -exec with basename, ls or stat.',
    '-print0': 'Use -exec ... {} +.',
    '-maxdepth': 'Use find DIR/. ! -name . -prune.',
    '-mindepth': 'Use find DIR/. ! -name . -prune.',
    '-delete': 'Use -exec rm {} +.',
    '-executable': 'Use -perm -100.',
  },
  quirks: [...findQuirks, ...regexQuirks],
  readsOwnArguments: everySystem,
  sourceOfSyntax: system => findSyntax[system].source,
  runsCommand: true,
  translate,
}

type Respell = (value: string, isExtended: boolean, context: Context) => string[]

const secondsIn: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 }
const commandPrimaries = ['-exec', '-execdir', '-ok', '-okdir']

/** Linux keeps no flags or ACLs that a test could have set, and a file's birth is taken to be its last change. */
const respellings: Record<string, Respell> = {
  '-d': () => ['-depth'],
  '-local': () => ['-true'],
  '-mnewer': value => ['-newer', value],
  '-Bnewer': value => ['-newer', value],
  '-Bmin': value => ['-mmin', value],
  '-Btime': value => respellTime('m', value),
  '-printf': value => ['-printf', value.replaceAll('%T@', '%Ts')],
  ...Object.fromEntries(['-acl', '-flags', '-sparse', '-xattr', '-xattrname'].map(name => [name, () => ['-false']])),
  ...Object.fromEntries(
    ['-regex', '-iregex'].map((name): [string, Respell] => [
      name,
      (value, extended, context) => [name, translateRegex(value, { extended, errorStatus: 1 }, context)],
    ]),
  ),
}

function translate(call: Call): string {
  const startsWithExpression = /^-[a-z]{3,}$|^--./.test(call.args[0] ?? '-none')
  if (startsWithExpression) refuseIf(call, 'find/needs-a-path', `illegal option -- ${call.args[0]?.charAt(1) ?? ''}`)
  const { options, operands } = parseOptions(call.args, { short: findSyntax[call.system].options, source: '' })
  const has = (letter: string): boolean => options.some(({ name }) => name === letter)
  const firstPrimary = operands.findIndex(word => /^-.|^[!(]$/.test(word))
  const pathCount = firstPrimary < 0 ? operands.length : firstPrimary
  const paths = [...options.flatMap(({ value }) => value ?? []), ...operands.slice(0, pathCount)]
  if (paths.length === 0) refuseIf(call, 'find/needs-a-path', 'a path is needed')

  const expression = [
    ...['-nowarn', '-regextype', has('E') ? 'posix-extended' : 'posix-basic'],
    ...(has('d') ? ['-depth'] : []),
    ...(has('x') ? ['-xdev'] : []),
    ...translateExpression(operands.slice(pathCount), has('E'), call),
  ]
  const linkOptions = options.flatMap(({ name }) => ('HLP'.includes(name) ? [`-${name}`] : []))
  const words = [...linkOptions, ...paths, ...expression]
  const isListing = !expression.some(word => /^-(?:exec|ok|f?print[0f]|ls|delete|depth)/.test(word))
  return has('s') && isListing ? runFiltered(callTool(call, words), sortPaths(call)) : runTool(call, words)
}

/** With -s a folder's entries come in order, each before its own. Sorting with "/" lowest gives the same. */
function sortPaths(call: Call): string {
  const steps = [gnu(call, 'tr', '/', '\\001'), gnu(call, 'sort'), gnu(call, 'tr', '\\001', '/')]
  return steps.map(step => `LC_ALL=C ${step}`).join(' | ')
}

function translateExpression(rest: string[], isExtended: boolean, call: Call): string[] {
  const known = findSyntax[call.system].primaries.split(' ')
  const expression: string[] = []
  for (let name = rest.shift(); name !== undefined; name = rest.shift()) {
    const takesValue = known.includes(`${name}=`)
    if (!takesValue && !known.includes(name)) {
      if (/^-\w/.test(name)) call.fired(`find/no-${name.slice(1)}`)
      throw new Refusal(`${name}: unknown primary or operator`)
    }
    const isDepthTest = name === '-depth' && call.system in bsd && /^[-+]?\d+$/.test(rest[0] ?? '')
    if (commandPrimaries.includes(name)) expression.push(name, ...takeCommand(rest, call))
    else if (isDepthTest) expression.push(...respellDepth(rest.shift() ?? ''))
    else expression.push(...respell(name, takesValue ? rest.shift() : undefined, isExtended, call))
  }
  return expression
}

function takeCommand(rest: string[], call: Call): string[] {
  const end = rest.findIndex((word, index) => word === ';' || (word === '+' && rest[index - 1] === '{}'))
  const command = rest.splice(0, end < 0 ? rest.length : end + 1)
  if (command.some(word => word.includes('{}') && word !== '{}'))
    refuseIf(call, 'find/braces-stand-alone', '{} must be a whole argument')
  return command
}

function respell(name: string, value: string | undefined, isExtended: boolean, call: Call): string[] {
  const special = respellings[name]?.(value ?? '', isExtended, call)
  if (special || value === undefined) return special ?? [name]
  if (name === '-type' && value.includes(',')) refuseIf(call, 'find/one-type', `-type: ${value}: unknown type`)
  if (name === '-perm' && value.startsWith('/'))
    refuseIf(call, 'find/no-slash-in-perm', `-perm: ${value}: illegal mode string`)
  if (name === '-perm' && call.system in bsd) return [name, value.replace(/^\+/, '/')]
  if (/^-[acm]time$/.test(name) && call.system in bsd) return respellTime(name.charAt(1), value)
  const [, sign, amount, unit = ''] = name === '-size' ? (/^([-+]?)(\d+)([kMGTP])$/.exec(value) ?? []) : []
  if (!amount) return [name.replace(/(?<=^-newer.?)B/g, 'm'), value]
  refuseIf(call, 'find/no-size-units', `-size: ${value}: bad unit`)
  call.shows('find/sizes-are-exact')
  return [name, `${sign}${BigInt(amount) * 1024n ** BigInt('kMGTP'.indexOf(unit) + 1)}c`]
}

/** BSD's find also takes ages such as +1h30m. */
function respellTime(which: string, value: string): string[] {
  const parts = [...value.matchAll(/(\d+)([smhdw])/g)]
  if (parts.length === 0) return [`-${which}time`, value]
  const seconds = parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (secondsIn[unit] ?? 0), 0)
  return [`-${which}min`, `${/^[-+]/.exec(value)?.[0] ?? ''}${seconds / 60}`]
}

function respellDepth(value: string): string[] {
  const depth = Math.abs(Number(value))
  if (value.startsWith('+')) return ['-mindepth', String(depth + 1)]
  return value.startsWith('-') ? ['-maxdepth', String(depth - 1)] : ['-mindepth', value, '-maxdepth', value]
}
