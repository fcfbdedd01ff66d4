import { everyBsdSource, fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { bsd, everyBsd, openAndNetBsd, strict } from '../../where.js'
import { runThroughSed, runTool } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { readBlockSize } from '../shared/block-size.js'
import { formatQuirks } from '../shared/date-format.js'
import { withBsdErrors, wordingQuirk } from '../shared/error-words.js'
import { isBsd } from '../shared/file-steps.js'
import { findFormat, isLong, translateOptions } from './options.js'

export const ls: ToolModel = {
  grammars: {
    macos: {
      short: '1@ABCD:FGHILOPRSTUWXabcdefghiklmnopqrstuvwxy%,',
      long: 'color[=]',
      since: { '%': '10.15', '--': '12', 'D': '12', 'I': '12', 'y': '12', ',': '12', 'X': '15' },
      source: fileCmds('ls'),
    },
    freebsd: {
      short: '1ABCD:FGHILPRSTUWXZabcdfghiklmnopqrstuvwxy,',
      long: 'color[=] group-directories[=] group-directories-first',
      source: freebsdSource('ls'),
    },
    openbsd: { short: '1ACFHLRSTacdfghiklmnopqrstux', source: openbsdSource('ls/ls.c', '2020') },
    netbsd: { short: '1ABCFLMOPRSTWXabcdfghiklmnopqrstuwx', source: netbsdSource('ls/ls.c') },
    solaris: { short: '1@ACEFHLRSVabcdefghilmnopqrstuvx', usageStatus: 2, source: 'OpenSolaris cmd/ls/ls.c' },
    posix: { short: '1ACFHLRSacdfgiklmnopqrstux', source: 'POSIX ls' },
  },
  effects: {
    alike: 'F H L R S d i k p q r s t color group-directories-first',
    translated: '1 A C D G O P T U a b c f g h l m n o u v w x group-directories solaris:E solaris:e',
    // No file here has an ACL, an extended attribute or a whiteout, or is kept in the cloud. -I undoes the -A that
    // root gets, and we list as for any other user.
    inert: '@ % e I W',
    declined: 'netbsd:O netbsd:P solaris:@ solaris:v',
  },
  insteadOf: {
    '--time-style': 'Use stat, or find with -newer.',
    '--full-time': 'Use stat, or find with -newer.',
  },
  quirks: [
    ...formatQuirks,
    wordingQuirk,
    {
      id: 'ls/no-first-heading',
      on: { ...bsd, netbsd: '*' },
      source: everyBsdSource('ls/ls.c'),
      explanation: "{system}'s ls -R does not name the first folder when there is only one.",
      portable: 'Use find.',
    },
    {
      id: 'ls/v-does-not-sort',
      on: { macos: '*' },
      source: 'Apple file_cmds-457, ls/ls.c',
      explanation: "{system}'s ls -v does not sort by version.",
      portable: 'Sort the names with sort -n on their fields.',
    },
    {
      id: 'ls/o-is-not-long',
      on: { freebsd: '*', ...openAndNetBsd },
      source: everyBsdSource('ls/ls.c'),
      explanation: "{system}'s ls -o only adds file flags to a long listing.",
      portable: 'Use -ln and pick the fields.',
    },
    {
      id: 'ls/wider-mode',
      on: everyBsd,
      source: everyBsdSource('ls/print.c'),
      explanation: "{system}'s ls -l puts two blanks after the mode, and macOS's after each name too.",
      portable: 'Split the line with awk or read, and not with cut.',
    },
    {
      id: 'ls/fails-with-1',
      on: everyBsd,
      source: everyBsdSource('ls/ls.c'),
      explanation: "For a missing file {system}'s ls exits 1, and GNU's 2.",
      portable: 'Test only whether it failed.',
    },
    {
      id: 'ls/counts-512-bytes',
      on: { macos: '*', ...openAndNetBsd, ...strict },
      sign: /total \d/,
      source: `${everyBsdSource('ls/ls.c')}; POSIX.1-2017, ls`,
      explanation: "In the total of ls -l, and with -s, {system}'s ls counts blocks of 512 bytes, and GNU's of 1024.",
      portable: 'Add -k.',
    },
    {
      id: 'ls/last-format-wins',
      on: everyBsd,
      source: everyBsdSource('ls/ls.c'),
      explanation: "In {system}'s ls, a -1 after -l ends the long format.",
      portable: 'Give one of them.',
    },
    {
      id: 'ls/time-needs-t',
      on: { ...everyBsd, ...strict },
      source: `${everyBsdSource('ls/ls.c')}; POSIX.1-2017, ls`,
      explanation: "{system}'s ls -c and -u sort by time only with -t, and BSD's -U picks the time of birth.",
      portable: 'Add -t to sort by time, and use -f for no order.',
    },
  ],
  translate,
}

/** What stands before the mode: the numbers of -i and -s. */
const start = '^([0-9 .KMG]*[-bcdlps][-rwxsStT]{9})'

function translate(call: Call): string {
  const words = [...translateOptions(call), '--', ...call.operands]
  const script = [
    ...(listsOneTree(call) && call.shows('ls/no-first-heading') ? ['1{/:$/d}'] : []),
    ...(isLong(call) && call.shows('ls/wider-mode') ? respace(call) : []),
    ...(isBsd(call) ? adjustNames(call) : []),
  ].join('\n')
  const run = `${setUp(call)}\n${script ? runThroughSed(call, script, words) : runTool(call, words)}`
  if (!call.mayShow('ls/fails-with-1') || call.operands.length === 0) return run
  const errors = { unless: ['_shport_check "$@"'], rewrites: ['s/^ls: cannot open directory /ls: /'], status: 1 }
  return `${defineCheck(call)}\n${withBsdErrors(call, run, errors)}`
}

/** A loop keeps the reply short, however many operands there are. */
function defineCheck(call: Call): string {
  return `_shport_check () {
shift ${call.args.length - call.operands.length}
for _shport_path do test -r "$_shport_path" || test -h "$_shport_path" || {
${note('ls/fails-with-1', call)}
return 1; }; done; }`
}

/** Only as a variable does the size of a block leave the sizes of files alone. */
function setUp(call: Call): string {
  const countsBlocks = (isLong(call) || call.has('s')) && !call.has('k')
  const size = countsBlocks ? (readBlockSize(call) ?? (call.shows('ls/counts-512-bytes') ? 512 : 1024)) : 1024
  return `unset TIME_STYLE BLOCK_SIZE LS_BLOCK_SIZE; export BLOCKSIZE=${size} QUOTING_STYLE=literal`
}

/** Commands of sed for what else BSD's ls lays out otherwise. */
function adjustNames(call: Call): string[] {
  const format = findFormat(call) ?? '1'
  return [
    ...(call.has('b') ? [String.raw`s/\\ / /g`] : []),
    ...('Cx'.includes(format) && !call.has('i', 's') ? [String.raw`s/[ \t]*(\t|  )/\t/g`] : []),
    ...(format === '1' && call.has('s') && call.system === 'freebsd' ? ['/^total [0-9]+$/d'] : []),
  ]
}

/** Commands of sed that give GNU's long lines the system's columns. No file here has flags. */
function respace(call: Call): string[] {
  const isMacos = call.system === 'macos'
  const names = 2 - Number(call.has('g')) - Number(isMacos && call.has('o'))
  const afterNames = (count: number): string => `${start}( +[0-9]+( +[^ ]+){${count}})`
  // Bytes have a unit too, and each size is five columns wide.
  const humanSizes = [
    String.raw`s/${afterNames(names)}( +[0-9]+) /\1\2\4B /`,
    String.raw`s/${afterNames(names)} +([0-9.]+[BKMGT]) /\1\2 \n    \4 /`,
    String.raw`s/\n *([ 0-9.]{4}[BKMGT]) /\1 /`,
  ]
  const hasFlags = call.has(isMacos ? 'O' : 'o')
  return [
    `s/${start}[.+]? /\\1  /`,
    ...(call.has('h') ? humanSizes : []),
    ...(hasFlags ? [`s/${afterNames(names)}/& ${isMacos ? ' ' : ''}-/`] : []),
    ...(isMacos && !hasFlags ? [`s/${afterNames(names)}/& /`] : []),
    ...(isMacos && names === 2 ? [`s/${afterNames(1)}/& /`] : []),
  ]
}

function listsOneTree({ has, operands, caller }: Call): boolean {
  return has('R') && !has('d') && operands.length < 2 && caller.stat(operands[0] ?? '.')?.isDirectory() === true
}
