// grep, egrep and fgrep.
import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { callTool, print, runTool } from '../wrapper/code.js'
import type { Grammars } from '../wrapper/grammar.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { regexQuirks, translateRegex } from './shared/regex.js'

const bsdLong =
  'binary-files= help mmap line-buffered label= null color[=] colour[=] exclude= include= exclude-dir= ' +
  'include-dir= after-context=/A text/a before-context=/B byte-offset/b context[=] count/c devices=/D ' +
  'directories=/d extended-regexp/E regexp=/e fixed-strings/F file=/f basic-regexp/G no-filename/h ' +
  'with-filename/H ignore-case/i files-with-matches/l files-without-match/L max-count=/m line-number/n ' +
  'only-matching/o quiet/q silent/q recursive/r no-messages/s binary/U unix-byte-offsets/u invert-match/v ' +
  'version/V word-regexp/w line-regexp/x null-data/z'

const grammars: Grammars = {
  macos: {
    short: 'A:B:C:D:EFGHILOSRUVabcd:e:f:hilm:nopqrsuvwxyzJMXZ',
    long: `${bsdLong} bz2decompress/J lzma/M xz/X decompress/Z`,
    permutes: true,
    takesNumber: true,
    usageStatus: 2,
    source: textCmds('grep'),
  },
  freebsd: {
    short: 'A:B:C:D:EFGHILOSRUVabcd:e:f:hilm:nopqrsuvwxyz',
    long: bsdLong,
    permutes: true,
    takesNumber: true,
    usageStatus: 2,
    source: freebsdSource('grep'),
  },
  solaris: { short: 'bchilnsvwy', usageStatus: 2, source: 'OpenSolaris cmd/grep/grep.c' },
  posix: { short: 'EFce:f:ilnqsvx', usageStatus: 2, source: 'POSIX grep' },
}

const quirks: readonly Quirk[] = [
  ...regexQuirks,
  {
    id: 'grep/R-keeps-to-the-tree',
    on: bsd,
    source: bsdSource('grep/grep.c'),
    explanation: "{system}'s grep -R follows no symlinks.",
    portable: 'Use find -L with -exec grep.',
  },
  {
    id: 'grep/r-starts-at-dot',
    on: { macos: '>=15', freebsd: '*' },
    source: bsdSource('grep/util.c'),
    explanation: "With no path, {system}'s grep -r puts ./ before each name.",
    portable: 'Give the path.',
  },
  {
    id: 'grep/Z-decompresses',
    on: { macos: '*' },
    isCertain: true,
    source: 'Apple text_cmds-199, grep/grep.c',
    explanation: "In {system}'s grep, -Z means decompress, so names still end with a newline.",
    portable: 'Use --null.',
  },
  {
    id: 'grep/L-succeeds-if-it-lists',
    on: { freebsd: '*' },
    source: bsdSource('grep/grep.c'),
    explanation: "{system}'s grep -L exits 0 only when it lists a file.",
    portable: 'Test its output, and not its status.',
  },
]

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
  quirks,
  respell: {
    ...Object.fromEntries([...'SOpuJMXZ', 'mmap', 'include-dir'].map(name => [name, []])),
    R: ['-r'],
    y: ['-i'],
  },
  translate,
  inspect: translate,
}

export const egrep = modelVariant('-E', {
  solaris: { short: 'bce:f:hilnsvy', usageStatus: 2, source: 'OpenSolaris cmd/egrep/egrep.y' },
})
export const fgrep = modelVariant('-F', {
  solaris: { short: 'bce:f:hilnsvxy', usageStatus: 2, source: 'OpenSolaris cmd/fgrep/fgrep.c' },
})

function modelVariant(option: string, own: Grammars): ToolModel {
  return { ...grep, grammars: { ...grammars, ...own }, insteadOf: {}, program: 'grep', programOptions: [option] }
}

function translate(call: Call): string {
  if (call.has('V')) return print(`${call.tool} (BSD grep, GNU compatible) 2.6.0-FreeBSD\n`)
  if (call.has('Z')) call.shows('grep/Z-decompresses')
  if (call.has('R') && !call.has('S')) call.shows('grep/R-keeps-to-the-tree')

  // Of -E, -F and -G, the last wins. GNU's grep would refuse two.
  const lastKind = call.options.findLast(({ name }) => ['E', 'F', 'G'].includes(name))
  const kind = lastKind ? `-${lastKind.name}` : call.model.programOptions?.[0]
  const options = [
    ...call.gnuOptions('e', 'f', 'E', 'F', 'G', 'context'),
    ...(call.has('context') ? ['-C', call.value('context') ?? '2'] : []),
    ...(call.has('S') && call.has('r', 'R') ? ['-R'] : []),
    ...(kind ? [kind] : []),
    ...spellPatterns(call, kind),
  ]
  const files = call.operands.slice(call.has('e', 'f') ? 0 : 1)
  if (files.length === 0 && call.has('r', 'R') && call.shows('grep/r-starts-at-dot')) files.push('.')
  const words = [...options, '--', ...files]
  const listsFilesWithout = call.has('L') && !call.has('q', 'null')
  if (!listsFilesWithout || !call.shows('grep/L-succeeds-if-it-lists')) return runTool(call, words)
  return `_shport_listed=$(${callTool(call, words)}); _shport_status=$?
test -z "$_shport_listed" || printf '%s\\n' "$_shport_listed"
test "$_shport_status" -lt 2 || exit "$_shport_status"
test -n "$_shport_listed"`
}

function spellPatterns(call: Call, kind: string | undefined): string[] {
  const syntax = { extended: kind === '-E', enhanced: call.system in bsd, errorStatus: 2 }
  const convert = (patterns: string): string =>
    kind === '-F' ? patterns : patterns.replace(/[^\n]+/g, line => translateRegex(line, syntax, call))
  if (!call.has('e', 'f')) return call.operands.slice(0, 1).flatMap(pattern => ['-e', convert(pattern)])
  return call.options.flatMap(({ name, value = '' }) => {
    if (name === 'e') return ['-e', convert(value)]
    if (name !== 'f') return []
    const text = kind === '-F' ? undefined : readPatternFile(value, call)
    return text === undefined || convert(text) === text ? ['-f', value] : ['-e', convert(text)]
  })
}

/** A pipe can be read only once, so it is left to grep. */
function readPatternFile(path: string, { caller }: Call): string | undefined {
  if (path === '-' || !caller.stat(path)?.isFile()) return undefined
  return caller.readFile(path)?.toString('latin1').replace(/\n$/, '')
}
