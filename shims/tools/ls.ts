import { runThroughSed, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { formatQuirks, translateFormat } from './date-format.js'
import { statFile } from './file-status.js'
import { bsd, bsdSource } from './where.js'

export const ls: ToolModel = {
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
  hardOptions: 'DRov',
  shell: ['ls'],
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
  const [only = '.', ...others] = call.operands
  const listsOneFolder = call.has('R') && !call.has('d') && others.length === 0 && statFile(only)?.isDirectory()
  return listsOneFolder && call.shows('ls/no-first-heading')
    ? runThroughSed(call, '1{/:$/d}', options)
    : runWith(options, call.operands)
}
