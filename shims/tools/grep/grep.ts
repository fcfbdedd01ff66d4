// grep, egrep, fgrep and zgrep.
import lt from 'semver/functions/lt.js'
import { quote } from '../../../base/shell-quote.js'
import type { SystemName } from '../../quirk.js'
import { bsd } from '../../where.js'
import { print, runTool } from '../../wrapper/code.js'
import type { Grammars } from '../../wrapper/grammar.js'
import { Refusal, refuseIf, type Call, type Context, type ToolModel } from '../../wrapper/model.js'
import { findLast } from '../../wrapper/options.js'
import { note } from '../../wrapper/record.js'
import { chooseRegexLocale, matchBytes } from '../shared/regex/locale.js'
import { regexQuirks } from '../shared/regex/quirks.js'
import { isRecursive, namePaths, selectFiles } from './files.js'
import { grammars } from './grammars.js'
import { translateForOldGnu } from './old-gnu.js'
import { spellPatterns } from './patterns.js'
import { grepQuirks } from './quirks.js'
import { listAfterCounts, runSearch, swapStatuses } from './search.js'

const decompressors: Readonly<Record<string, string>> = { Z: 'gzip', J: 'bzip2', X: 'xz', M: 'xz' }
const binaryModes: Readonly<Record<string, string>> = { a: 'text', I: 'without-match', U: 'binary' }
/** Neither knows binary files. */
const ownOptions: Partial<Record<SystemName, readonly string[]>> = {
  solaris: ['-a', '--label=<stdin>'],
  illumos: ['-a'],
}
const passedOn = '# A B b i y m n o q s v w x z label line-buffered null'.split(' ')

export const grep: ToolModel = {
  insteadOf: {
    '-P': 'Use -E, with [0-9] and [[:space:]].',
    '-q': 'Send the output to /dev/null.',
    '-o': "Use sed -n 's/.*\\(RE\\).*/\\1/p'.",
    '-r': 'Use find with -exec grep.',
    '-a': "Take the NULs out with tr -d '\\000' first.",
    '-E': 'Use egrep there, or a basic regular expression.',
  },
  grammars,
  quirks: [...regexQuirks, ...grepQuirks],
  effects: {
    alike: '# A B C H b c i m n o q s v w x z label line-buffered null exclude-from',
    translated:
      'openbsd:C D E F G I J L M O R S U V X Z a d e f h l p r y binary-files color colour context help ' +
      'include exclude include-dir exclude-dir',
    // They only choose how a file is read.
    inert: 'u mmap',
    // -b prints the numbers of blocks there, and NetBSD's -X names a matcher.
    declined: 'solaris:b illumos:b netbsd:X',
  },
  uses: ['bzip2', 'xz'],
  respell: { y: ['-i'] },
  prepare: addOptionsFromVariable,
  translate,
  inspect: translate,
}

export const egrep = modelVariant('-E', {
  solaris: { short: 'bce:f:hilnsvy', usageStatus: 2, source: 'OpenSolaris cmd/egrep/egrep.y' },
})
export const fgrep = modelVariant('-F', {
  solaris: { short: 'bce:f:hilnsvxy', usageStatus: 2, source: 'OpenSolaris cmd/fgrep/fgrep.c' },
})

export const zgrep: ToolModel = {
  ...grep,
  grammars: { macos: grammars.macos, freebsd: grammars.freebsd, openbsd: grammars.openbsd },
  insteadOf: {},
  program: 'grep',
}

function modelVariant(option: string, own: Grammars): ToolModel {
  return { ...grep, grammars: { ...grammars, ...own }, insteadOf: {}, program: 'grep', programOptions: [option] }
}

function addOptionsFromVariable(args: string[], { system, caller }: Context): string[] {
  const words = system in bsd || system === 'netbsd' ? caller.variable('GREP_OPTIONS')?.split(' ') : undefined
  return [...(words?.filter(Boolean) ?? []), ...args]
}

function translate(call: Call): string {
  if (call.has('V')) return printVersion(call)
  if (call.has('help') && call.system === 'netbsd') return runTool(call, ['--help'])
  if (call.has('help') || (call.operands.length === 0 && !call.has('e', 'f')))
    return `${print(`usage: ${call.tool} [options] [pattern] [file ...]\n`)} >&2\nexit 2`
  const operands = call.operands.slice(call.has('e', 'f') ? 0 : 1)
  if (call.system === 'netbsd') return translateForOldGnu(call, operands)
  if (call.system === 'openbsd') checkContext(call)
  const isBsd = call.system in bsd || call.system === 'openbsd'
  return isBsd ? translateForBsd(call, operands) : translateForStrict(call, operands)
}

function printVersion(call: Call): string {
  if (call.system === 'openbsd') return `${print('grep version 0.9\n')} >&2`
  return print(`${call.tool} ${describeVersion(call)}\n`)
}

function checkContext(call: Call): void {
  const hasNone = call.options.some(({ name, value = '' }) => /^[AB]$/.test(name) && /^0+$/.test(value))
  if (hasNone) refuseIf(call, 'grep/context-is-positive', 'context too small', 2)
  const lacksCount = call.has('C') && call.value('C') === undefined
  if (lacksCount && /^\d+$/.test(call.operands[0] ?? '')) call.shows('grep/C-count-is-attached')
}

function describeVersion({ system, release }: Call): string {
  if (system === 'netbsd') return '(GNU grep) 2.5.1a nb1'
  const isOld = system === 'macos' && lt(release, '12.0.0')
  return isOld ? '(BSD grep) 2.5.1-FreeBSD' : '(BSD grep, GNU compatible) 2.6.0-FreeBSD'
}

function translateForStrict(call: Call, operands: readonly string[]): string {
  const isQuiet = call.has('s') && call.tool !== 'grep' && call.shows('grep/s-is-quiet')
  const options = [...call.gnuOptions('e', 'f', 'E', 'F', ...(isQuiet ? ['s'] : [])), ...spellPatterns(call)]
  const own = ownOptions[call.system] ?? []
  const files = namePaths(call, operands).map(file =>
    file === '-' && call.shows('grep/dash-is-a-file') ? './-' : file,
  )
  const code = runTool(call, [...options, ...own, '--', ...files])
  return isQuiet && !call.has('c') ? `${code} >/dev/null` : code
}

function translateForBsd(call: Call, operands: readonly string[]): string {
  const patterns = spellPatterns(call)
  const decompressor = findDecompressor(call)
  const selection = selectFiles(call, operands, decompressor !== undefined)
  const listing = findLast(call, 'lL')
  const countsAndLists = listing === 'l' && call.has('c') && !call.has('q') && call.shows('grep/counts-and-lists')
  // -h wins wherever it stands.
  const namesFiles = !call.has('h') && (call.has('H') || isRecursive(call) || operands.length > 1)
  const printsLines = !listing && !call.has('c', 'q')
  const binaryMode = findBinaryMode(call)
  const options = [
    ...call.gnuOptions(...call.options.map(({ name }) => name).filter(name => !passedOn.includes(name))),
    ...['C', 'context'].filter(name => call.has(name)).flatMap(name => ['-C', call.value(name) ?? '2']),
    ...(call.has('D') ? ['-D', call.value('D')?.toLowerCase() ?? ''] : []),
    ...(countsAndLists ? ['-cHm1'] : [namesFiles ? '-H' : '-h', ...spellSummary(call, listing)]),
    // GNU's grep would end a line of a binary file at a NUL too.
    `--binary-files=${binaryMode === 'binary' && !printsLines ? 'text' : binaryMode}`,
    ...spellColour(call),
    ...selection.options,
    ...patterns,
  ]
  const mayMeetBinary = printsLines && binaryMode === 'binary'
  let code = runSearch(call, { options, mayMeetBinary, namesFiles: namesFiles || countsAndLists, decompressor })
  code = [...noteNamedFile(call, operands), ...selection.code, code].join('\n')
  if (countsAndLists) code = listAfterCounts(call, code, namesFiles)
  const readsFiles = operands.length > 0 || isRecursive(call)
  if (listing === 'L' && readsFiles && call.shows('grep/L-succeeds-if-it-lists')) code = swapStatuses(code)
  return chooseLocale(call, patterns) + setColours(call) + code
}

/** In UTF-8, GNU's grep takes a file with bad bytes for binary. So it reads bytes, unless that could change a match. */
function chooseLocale(call: Call, patterns: readonly string[]): string {
  const looksAtCharacters = /[\x80-\xff]|(?<!\\)\.(?!\*)|\[[:^]|\\[wWsSbB<>]|^-f$/
  const needsLocale = call.has('w') || patterns.some(word => looksAtCharacters.test(word))
  return needsLocale ? chooseRegexLocale(call) : matchBytes
}

function findDecompressor(call: Call): string | undefined {
  if (call.has('Z')) call.shows('grep/Z-decompresses')
  return decompressors[findLast(call, Object.keys(decompressors)) ?? (call.tool === 'zgrep' ? 'Z' : '')]
}

function findBinaryMode(call: Call): string {
  const name = findLast(call, ['binary-files', ...Object.keys(binaryModes)]) ?? 'U'
  const mode = binaryModes[name] ?? call.value(name)?.toLowerCase() ?? ''
  if (!Object.values(binaryModes).includes(mode)) throw new Refusal('unknown --binary-files option', 2)
  return mode
}

function spellSummary(call: Call, listing: string | undefined): string[] {
  return listing ? [`-${listing}`] : call.has('c') ? ['-c'] : []
}

function spellColour(call: Call): string[] {
  const name = findLast(call, ['color', 'colour'])
  if (!name) return []
  const when = call.value(name)?.toLowerCase() ?? 'auto'
  if (!/^(?:auto|tty|if-tty|always|yes|force|never|none|no)$/.test(when)) throw new Refusal('unknown --color option', 2)
  return [`--color=${when}`]
}

/** BSD's grep colours only the match. */
function setColours(call: Call): string {
  if (!call.has('color', 'colour')) return ''
  const colours = `mt=${call.caller.variable('GREP_COLOR') || '01;31'}:fn=:ln=:bn=:se=`
  return `unset GREP_COLOR; export GREP_COLORS=${quote(colours)}\n`
}

function noteNamedFile(call: Call, operands: readonly string[]): string[] {
  const [only = ''] = operands
  const id = 'grep/r-always-names-files'
  if (!isRecursive(call) || operands.length !== 1 || call.has('h', 'H', 'l', 'L', 'q')) return []
  return [`if test -f ${quote(only)}; then ${note(id, call)}; fi`]
}
