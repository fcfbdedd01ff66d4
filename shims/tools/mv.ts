import { quote } from '../../base/shell-quote.js'
import {
  everyBsdSource,
  fileCmds,
  freebsdSource,
  illumosSource,
  netbsdSource,
  openbsdSource,
} from '../systems/sources.js'
import { everyBsd } from '../where.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { note } from '../wrapper/record.js'
import { canChangeFolderOf, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import {
  ask,
  complain,
  destination,
  exitUsage,
  exitWith,
  file,
  forEachSource,
  isBsd,
  isPresent,
  listInside,
  markFailed,
  readTransfer,
  say,
  type Transfer,
} from './shared/file-steps.js'
import { isTerse, terseQuirk } from './shared/verbose.js'

export const mv: ToolModel = {
  grammars: {
    macos: { short: 'fhinv', usageStatus: 64, since: { h: '12.3' }, source: fileCmds('mv') },
    freebsd: { short: 'fhinv', usageStatus: 64, source: freebsdSource('mv') },
    openbsd: { short: 'fiv', source: openbsdSource('mv/mv.c', '2021') },
    netbsd: { short: 'fhiv', source: netbsdSource('mv/mv.c') },
    illumos: { short: 'Tfin', usageStatus: 2, source: illumosSource('cmd/mv/mv.c', '2026') },
    solaris: { short: 'fi', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    posix: { short: 'fi', source: 'POSIX mv' },
  },
  effects: { alike: 'T f illumos:i illumos:n solaris:i posix:i', translated: 'h i n v' },
  insteadOf: {
    '-T': 'Remove the target first.',
    '-n': 'Write test -e TARGET || mv SOURCE TARGET.',
    '-t': 'Put the folder last.',
  },
  quirks: [
    terseQuirk,
    wordingQuirk,
    {
      id: 'mv/renames-onto-itself',
      on: everyBsd,
      source: everyBsdSource('mv/mv.c'),
      explanation: "{system}'s mv succeeds, and does nothing, when both names are of one file.",
      portable: 'Compare them first, with test -ef.',
    },
  ],
  translate,
}

const synopsis = '[-f | -i | -n] source ... target'

// GNU's has its own words for what rename(2) would refuse.
const rewrites = [
  String.raw`s/cannot move (.*) to a subdirectory of itself, (.*)/rename \1 to \2: Invalid argument/`,
  String.raw`s/cannot overwrite non-directory (.*) with directory (.*)/rename \2 to \1: Not a directory/`,
  's/cannot move /rename /',
]

function translate(call: Call): string {
  if (call.operands.length < 2) return exitUsage(call, synopsis)
  if (!isBsd(call)) return runAsGiven(call)
  const transfer = readTransfer(call)
  const [{ sources, target }, overwriting] = [transfer, findLast(call, 'fin')]
  const check = `test -d ${quote(target)} || ${exitWith(call, `${target} is not a directory`)}\n`
  if (call.has('h') && sources.length > 1) return check + exitUsage(call, synopsis)
  const goesInside = call.has('h') ? `test -d ${destination} && test ! -h ${destination}` : undefined
  const oneByOne = (sources.length > 1 ? check : '') + forEachSource(transfer, moveOne(call, overwriting), goesInside)
  if (overwriting === 'i') return oneByOne
  const reworded = withBsdErrors(call, oneByOne, { unless: ['false'], rewrites })
  if (call.has('h', 'i', 'n', 'v')) return reworded
  return `if ${listGuards(transfer).join(' && ')}; then ${runAsGiven(call)}; fi\n${reworded}`
}

/** These hold if the call will work, and work as GNU's does. */
function listGuards(transfer: Transfer): string[] {
  const { sources, target } = transfer
  const [only = '', to] = [sources[0], quote(target)]
  const isFree = (from: string, path: string): string =>
    `{ test ! -e ${path} || { test -f ${from} && test -f ${path} && test ! ${from} -ef ${path}; }; }`
  const fitsInside = listInside(transfer).map((path, at) => isFree(quote(sources[at] ?? ''), quote(path)))
  const canBeTarget = sources.length === 1 && !target.endsWith('/') && !target.startsWith(`${only}/`)
  const fits = canBeTarget ? [...canChangeFolderOf([target]), isFree(quote(only), to)] : ['false']
  return [
    ...sources.map(path => `test -e ${quote(path)}`),
    ...sources.map(path => `test ! ${quote(path)} -ef ${to}`),
    ...canChangeFolderOf(sources),
    `if test -d ${to}; then test -w ${to} && ${fitsInside.join(' && ')}; else ${fits.join(' && ')}; fi`,
  ]
}

function moveOne(call: Call, overwriting: string | undefined): string {
  const tell = (format: string, ...words: string[]): string => (isTerse(call) ? say(format, ...words) : ':')
  const reason = '"$(test -f "${_shport_file%/*}" && echo Not a directory || echo No such file or directory)"'
  const isMissing = `! ${isPresent(file)}`
  const branches = [
    ...(overwriting === 'f'
      ? []
      : [[`${isMissing} && test -e ${destination}`, complain(call, '%s: %s', file, reason)]]),
    [isMissing, complain(call, 'rename %s to %s: %s', file, destination, reason)],
    ...(overwriting === 'n' ? [[`test -e ${destination}`, tell('%s not overwritten', destination)]] : []),
    ...(overwriting === 'i' ? [[isRefused(), `${say('not overwritten')} >&2`]] : []),
    ...listSameFileBranches(call),
    [`${gnu(call, 'mv', '-fT', '--')} ${file} ${destination}`, tell('%s -> %s', file, destination)],
  ]
  return `if ${branches.map(([test, action]) => `${test}\nthen ${action}`).join('\nelif ')}\nelse ${markFailed}\nfi`
}

function isRefused(): string {
  return `test -e ${destination} && ! ${ask('overwrite %s? (y/n [n]) ', destination)}`
}

/** Into a folder, Apple's refuses as GNU's does. */
function listSameFileBranches(call: Call): string[][] {
  if (!call.mayShow('mv/renames-onto-itself')) return []
  const areNoLinks = `test ! -h ${file} && test ! -h ${destination}`
  const isSame = `{ test ${file} = ${destination} || { test ${file} -ef ${destination} && ${areNoLinks}; }; }`
  const refuse = `${say('mv: %s and %s are identical', file, destination)} >&2; _shport_failed=2`
  const refusal = [`${isSame} && test -d ${quote(readTransfer(call).target)}`, refuse]
  return [...(call.system === 'macos' ? [refusal] : []), [isSame, note('mv/renames-onto-itself', call)]]
}
