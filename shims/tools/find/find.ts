import { everySystem } from '../../where.js'
import { callTool, gnu, runFiltered, runTool, sedFilter } from '../../wrapper/code.js'
import { decline, refuseIf, type Call, type ToolModel } from '../../wrapper/model.js'
import { parseOptions } from '../../wrapper/options.js'
import { askGnu } from '../shared/ask-gnu.js'
import { exist, withBsdErrors, wordingQuirk } from '../shared/error-words.js'
import { regexQuirks } from '../shared/regex/quirks.js'
import { translateExpression, type Primary, type Walk } from './expression.js'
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
  quirks: [...findQuirks, ...regexQuirks, wordingQuirk],
  readsOwnArguments: everySystem,
  sourceOfSyntax: system => findSyntax[system]?.source ?? '',
  runsCommand: true,
  translate,
}

const action = /^-(?:exec|execdir|ok|okdir|f?print0?|printf|ls|delete|quit)$/
/** In bytes. It leaves room for the environment among a program's arguments. */
const longestSortedWalk = 1_000_000

function translate(call: Call): string {
  const startsWithExpression = /^-[a-z]{3,}$|^--./.test(call.args[0] ?? '-none')
  if (startsWithExpression) refuseIf(call, 'find/needs-a-path', `illegal option -- ${call.args[0]?.charAt(1) ?? ''}`)
  const { options, operands } = parseOptions(call.args, { short: findSyntax[call.system]?.options ?? '', source: '' })
  const has = (letter: string): boolean => options.some(({ name }) => name === letter)
  const firstPrimary = operands.findIndex(word => /^-.|^[!(]$/.test(word))
  const pathCount = firstPrimary < 0 ? operands.length : firstPrimary
  const paths = [...options.flatMap(({ value }) => value ?? []), ...operands.slice(0, pathCount)]
  if (paths.length === 0) refuseIf(call, 'find/needs-a-path', 'a path is needed')

  const links = options.findLast(({ name }) => 'HLPh'.includes(name))?.name.replace('h', 'L') ?? 'P'
  const walk: Walk = { paths, links, isExtended: has('E') }
  const primaries = [
    ...(has('d') ? [{ name: '-depth', words: ['-depth'] }] : []),
    ...(has('x') ? [{ name: '-xdev', words: ['-xdev'] }] : []),
    ...translateExpression(operands.slice(pathCount), walk, call),
  ]
  if (has('X')) decline('find -X')
  if (paths.some(path => /^-|^[!(]$/.test(path))) decline('find -f with a path that looks like an expression')
  const names = primaries.map(({ name }) => name)
  const isListing = !names.some(name => action.test(name) && name !== '-print')
  if (has('s') && (!isListing || names.includes('-depth'))) return walkInOrder(walk, primaries, call)

  const filters = [...(has('s') ? [sortPaths(call)] : []), ...(isListing ? doubleSlashes(paths, call) : [])]
  const words = spell(walk, primaries)
  const run = filters.length > 0 ? runFiltered(callTool(call, words), filters.join(' | ')) : runTool(call, words)
  return withBsdErrors(call, run, { unless: exist(paths) })
}

function spell({ paths, links, isExtended }: Walk, primaries: readonly Primary[]): string[] {
  const syntax = isExtended ? 'posix-extended' : 'posix-basic'
  return [`-${links}`, ...paths, '-nowarn', '-regextype', syntax, ...primaries.flatMap(({ words }) => words)]
}

/** With -s a folder's entries come in order, each before its own. Sorting with "/" lowest gives the same. */
function sortPaths(call: Call): string {
  const steps = [gnu(call, 'tr', '/', '\\001'), gnu(call, 'sort'), gnu(call, 'tr', '\\001', '/')]
  return steps.map(step => `LC_ALL=C ${step}`).join(' | ')
}

function doubleSlashes(paths: readonly string[], call: Call): string[] {
  const slashed = paths.filter(path => /[^/]\/$/.test(path) && !path.includes('\n'))
  if (slashed.length === 0 || !call.shows('find/doubles-the-slash')) return []
  const escape = (path: string): string => path.replace(/[\\/.*+?^$|()[\]{}]/g, '\\$&')
  return [sedFilter(call, `s/^(${slashed.map(escape).join('|')})(.)/\\1\\/\\2/`)]
}

/** GNU's find can't sort its walk. So a first one, with no actions, lists the files, and a second visits each alone. */
function walkInOrder(walk: Walk, primaries: readonly Primary[], call: Call): string {
  const names = primaries.map(({ name }) => name)
  if (names.some((name, index) => name === '-prune' && /^-(?:exec|ok)/.test(names[index - 1] ?? ''))) {
    decline('find -s, where a command decides what to prune')
  }
  const replace = (pattern: RegExp): Primary[] =>
    primaries.map(primary => (pattern.test(primary.name) ? { name: '-true', words: ['-true'] } : primary))
  const isDeepestFirst = names.includes('-depth') || names.includes('-delete')
  const listing = [...spell(walk, replace(action)), '-true', ...(isDeepestFirst ? ['-depth'] : []), ',', '-print0']
  const { output, ending } = askGnu(call, 'find', listing)
  if (output.length > longestSortedWalk) decline('find -s with actions, on so large a tree')
  const weigh = (path: string): string => path.replaceAll('/', '\x01') + (isDeepestFirst ? '\x02' : '')
  const paths = output
    .split('\0')
    .slice(0, -1)
    .sort((a, b) => (weigh(a) < weigh(b) ? -1 : 1))
  if (paths.length === 0) return ending
  const alone = [{ name: '-maxdepth', words: ['-maxdepth', '0'] }, ...replace(/^-m(?:ax|in)depth$/)]
  return `${callTool(call, spell({ ...walk, paths }, alone))} || exit\n${ending}`
}
