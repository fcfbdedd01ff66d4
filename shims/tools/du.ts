import { bsdSource, fileCmds, freebsdSource, illumosSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { bsd, openAndNetBsd, strict } from '../where.js'
import { print, runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { askGnu } from './shared/ask-gnu.js'
import { humanize, readBlockSize } from './shared/block-size.js'
import { exist, withBsdErrors, wordingQuirk } from './shared/error-words.js'

export const du: ToolModel = {
  grammars: {
    macos: {
      short: 'AB:HI:LPasd:cghklmnrt:x',
      long: 'si',
      usageStatus: 64,
      since: { '--': '12', 'A': '12', 'B': '12', 'l': '12', 'n': '12', 't': '12' },
      source: fileCmds('du'),
    },
    freebsd: { short: 'AB:HI:LPasd:cghklmnrt:x', long: 'si libxo=', usageStatus: 64, source: freebsdSource('du') },
    openbsd: { short: 'HLPacd:hkrsx', source: openbsdSource('du/du.c', '2016') },
    netbsd: { short: 'HLPacd:ghikmnrsx', source: netbsdSource('du/du.c') },
    illumos: { short: 'AHLadhkmorsx', usageStatus: 2, source: illumosSource('cmd/du/du.c', '2017') },
    solaris: { short: 'HLadhkmorsx', usageStatus: 2, source: 'OpenSolaris cmd/du/du.c' },
    posix: { short: 'HLaksx', source: 'POSIX du' },
  },
  effects: {
    alike: 'H L P a c d l s t x',
    translated: 'A I g h k m o si illumos:d solaris:d',
    // No file here has the flag nodump, and errors are always reported.
    inert: 'n r',
    declined: 'illumos:A',
  },
  insteadOf: {
    '-b': 'Use wc -c for bytes.',
    '--apparent-size': 'Use wc -c for bytes.',
    '--max-depth': 'Use -d.',
  },
  quirks: [
    wordingQuirk,
    {
      id: 'du/counts-512-bytes',
      on: { macos: '*', ...openAndNetBsd, illumos: '*', ...strict },
      source: `Apple file_cmds-457, du/du.c; POSIX.1-2017, du; the du.c of OpenBSD (2016), NetBSD 10 and illumos`,
      explanation: "{system}'s du counts blocks of 512 bytes, and GNU's of 1024.",
      portable: 'Add -k.',
    },
    {
      id: 'du/one-depth-option',
      on: { ...bsd, netbsd: '*' },
      isCertain: true,
      source: `${bsdSource('du/du.c')}; ${netbsdSource('du/du.c')}`,
      explanation: "{system}'s du takes only one of -a, -s and -d.",
      portable: 'Give one of them, or use find.',
    },
    {
      id: 'du/pads-human-sizes',
      on: bsd,
      source: bsdSource('du/du.c'),
      explanation: "{system}'s du -h pads a size to four columns, rounds it to the nearest, and writes nothing as 0B.",
      portable: 'Use -k.',
    },
  ],
  respell: { A: ['--apparent-size'], I: ['--exclude=%'], o: ['-S'] },
  translate,
}

/** The last of these counts. */
const units: Partial<Record<string, string>> = { g: '-B1G', h: '-h', k: '-k', m: '-m', si: '--si' }

function translate(call: Call): string {
  const depthOptions = ['a', 's', 'd'].filter(name => call.has(name))
  const usage = 'usage: du [-a | -s | -d depth] [file ...]'
  if (depthOptions.length > 1) refuseIf(call, 'du/one-depth-option', usage, call.grammar?.usageStatus)
  // On Solaris and illumos, -d takes no depth, and keeps to one file system.
  const options = call
    .gnuOptions(...Object.keys(units))
    .map(word => (word === '-d' && call.value('d') === undefined ? '-x' : word))
  const words = (size: string): string[] => [...options, size, '--', ...call.operands]
  const unit = call.options.findLast(({ name }) => name in units)?.name ?? ''
  if (['h', 'si'].includes(unit) && call.shows('du/pads-human-sizes')) {
    const { output, ending } = askGnu(call, 'du', words('-B1'))
    const pad = (bytes: string): string => humanize(Number(bytes), unit === 'h' ? 1024 : 1000).padStart(4)
    return `${print(output.replace(/^\d+(?=\t)/gm, pad))}\n${ending}`
  }
  const size = units[unit] ?? `-B${readBlockSize(call) ?? (call.shows('du/counts-512-bytes') ? 512 : 1024)}`
  return withBsdErrors(call, runTool(call, words(size)), { unless: exist(call.operands) })
}
