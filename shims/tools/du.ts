import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { bsd, strict } from '../where.js'
import { runThroughSed, runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const du: ToolModel = {
  grammars: {
    macos: {
      short: 'AB:HI:LPasd:cghklmnrt:x',
      long: 'si',
      usageStatus: 64,
      since: { '--': '10.11', 'A': '10.11', 'B': '10.11', 't': '10.11' },
      source: fileCmds('du'),
    },
    freebsd: { short: 'AB:HI:LPasd:cghklmnrt:x', long: 'si', usageStatus: 64, source: freebsdSource('du') },
    solaris: { short: 'HLadhkmorsx', usageStatus: 2, source: 'OpenSolaris cmd/du/du.c' },
    posix: { short: 'HLaksx', source: 'POSIX du' },
  },
  insteadOf: {
    '-b': 'Use wc -c for bytes.',
  },
  quirks: [
    {
      id: 'du/counts-512-bytes',
      on: { macos: '*', ...strict },
      source: 'Apple file_cmds-457, du/du.c; POSIX.1-2017, du',
      explanation: "{system}'s du counts blocks of 512 bytes, and GNU's of 1024.",
      portable: 'Add -k.',
    },
    {
      id: 'du/one-depth-option',
      on: bsd,
      isCertain: true,
      source: bsdSource('du/du.c'),
      explanation: "{system}'s du takes only one of -a, -s and -d.",
      portable: 'Give one of them, or use find.',
    },
  ],
  respell: { A: ['--apparent-size'], I: ['--exclude=%'], B: [], g: ['-BG'], n: [], r: [], o: ['-S'] },
  translate,
}

function translate(call: Call): string {
  const depthOptions = ['a', 's', 'd'].filter(name => call.has(name))
  if (depthOptions.length > 1) refuseIf(call, 'du/one-depth-option', 'usage: du [-a | -s | -d depth] [file ...]', 64)
  // Solaris's -d takes no depth, and keeps to one file system.
  const options = call.gnuOptions().map(word => (word === '-d' && call.value('d') === undefined ? '-x' : word))
  const words = (...more: string[]): string[] => [...options, ...more, '--', ...call.operands]
  if (call.has('g')) return runThroughSed(call, 's/^([0-9]+)G/\\1/', words())
  const isUnscaled = !call.has('h', 'k', 'm', 'si') && !call.caller.variable('BLOCKSIZE')
  return runTool(call, isUnscaled && call.shows('du/counts-512-bytes') ? words('-B512') : words())
}
