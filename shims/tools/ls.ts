import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { joinWords, runThroughSed, runTool } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { formatQuirks, translateFormat } from './shared/date-format.js'

export const ls: ToolModel = {
  grammars: {
    macos: {
      short: '1@ABCD:FGHILOPRSTUWXabcdefghiklmnopqrstuvwxy%,',
      long: 'color[=]',
      since: { '--': '12', 'D': '12' },
      source: fileCmds('ls'),
    },
    freebsd: {
      short: '1ABCD:FGHILPRSTUWXZabcdfghiklmnopqrstuvwxy,',
      long: 'color[=] group-directories[=] group-directories-first',
      source: freebsdSource('ls'),
    },
    solaris: { short: '1@ACEFHLRSVabcdefghilmnopqrstuvx', usageStatus: 2, source: 'OpenSolaris cmd/ls/ls.c' },
    posix: { short: '1ACFHLRSacdfgiklmnopqrstux', source: 'POSIX ls' },
  },
  quirks: [
    ...formatQuirks,
    {
      id: 'ls/no-first-heading',
      on: bsd,
      source: bsdSource('ls/ls.c'),
      explanation: "{system}'s ls -R does not name the first folder when there is only one.",
      portable: 'Use find.',
    },
    {
      id: 'ls/v-does-not-sort',
      on: { macos: '*', solaris: '*' },
      source: 'Apple file_cmds-457, ls/ls.c',
      explanation: "{system}'s ls -v does not sort by version.",
      portable: 'Sort the names with sort -n on their fields.',
    },
    {
      id: 'ls/o-is-not-long',
      on: { freebsd: '*' },
      source: bsdSource('ls/ls.c'),
      explanation: "{system}'s ls -o only adds file flags to a long listing.",
      portable: 'Use -ln and pick the fields.',
    },
    {
      id: 'ls/wider-mode',
      on: bsd,
      source: bsdSource('ls/print.c'),
      explanation: "{system}'s ls -l puts two blanks after the mode.",
      portable: 'Split the line with awk or read, and not with cut.',
    },
    {
      id: 'ls/fails-with-1',
      on: bsd,
      source: bsdSource('ls/ls.c'),
      explanation: "For a missing file {system}'s ls exits 1, and GNU's 2.",
      portable: 'Test only whether it failed.',
    },
  ],
  // These show what only the other system's files have, or only change how odd bytes look.
  respell: {
    ...Object.fromEntries([...'@%,BEGIOPUVWXZewy'].map(letter => [letter, []])),
    'T': ['--time-style=+%%b %e %H:%M:%S %Y'],
    'group-directories': ['--group-directories-first'],
  },
  translate,
}

function translate(call: Call): string {
  const leftOut = [
    'D',
    ...(call.has('v') && call.shows('ls/v-does-not-sort') ? ['v'] : []),
    ...(call.has('o') && call.shows('ls/o-is-not-long') ? ['o'] : []),
  ]
  const options = [
    ...call.gnuOptions(...leftOut),
    ...(call.has('D') ? [`--time-style=+${translateFormat(call.value('D') ?? '', call)}`] : []),
  ]
  const words = joinWords(call, options, call.operands)
  const script = [
    ...(listsOneTree(call) && call.shows('ls/no-first-heading') ? ['1{/:$/d}'] : []),
    ...(call.has('l', 'n', 'g') && call.shows('ls/wider-mode') ? ['s/^[-bcdlps][-rwxsStT]{9} /& /'] : []),
  ].join('\n')
  const run = script ? runThroughSed(call, script, words) : runTool(call, words)
  const lacksFile = call.holds('ls/fails-with-1') && call.operands.some(operand => !call.caller.statLink(operand))
  return lacksFile && call.shows('ls/fails-with-1') ? `(${run}) || exit 1` : run
}

function listsOneTree({ has, operands, caller }: Call): boolean {
  return has('R') && !has('d') && operands.length < 2 && caller.stat(operands[0] ?? '.')?.isDirectory() === true
}
