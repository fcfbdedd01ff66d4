import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

export const cp: ToolModel = {
  grammars: {
    macos: {
      short: 'HLPRSXacfilNnprsvx',
      usageStatus: 64,
      since: { l: '12.3', s: '12.3', c: '10.11', x: '10.11' },
      source: fileCmds('cp'),
    },
    freebsd: {
      short: 'HLPRafilNnprsvx',
      long:
        'archive/a force/f interactive/i dereference/L link/l no-clobber/n no-dereference/P recursive/R ' +
        'symbolic-link/s verbose/v one-file-system/x sort',
      usageStatus: 64,
      source: freebsdSource('cp'),
    },
    solaris: { short: '@HLPRfipr', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    // The standard has dropped -r, but every real system keeps it.
    posix: { short: 'HLPRfipr', source: 'POSIX cp' },
  },
  insteadOf: {
    '-a': 'Use -pRP.',
    '-t': 'Put the folder last.',
  },
  quirks: [
    terseQuirk,
    {
      id: 'cp/slash-copies-contents',
      on: bsd,
      isCertain: true,
      source: bsdSource('cp/cp.c'),
      explanation: "{system}'s cp -R copies the contents of a source that ends in /, and not the folder.",
      portable: 'Write dir for the folder, and dir/. for its contents.',
    },
    {
      id: 'cp/r-follows-symlinks',
      on: { ...bsd, solaris: '*' },
      source: bsdSource('cp/cp.c'),
      explanation: "{system}'s cp -r copies what symlinks point to.",
      portable: 'Use -RP or -RL.',
    },
  ],
  respell: { 'N': [], 'S': [], 'X': [], 'c': [], '@': [], 'sort': [] },
  translate,
}

function translate(call: Call): string {
  const isRecursive = call.has('R', 'r', 'a')
  const operands = call.operands.map((operand, index) => {
    const isSourceWithSlash = index < call.operands.length - 1 && operand.endsWith('/')
    return isRecursive && isSourceWithSlash && call.shows('cp/slash-copies-contents') ? `${operand}.` : operand
  })
  const followsLinks = call.has('r') && !call.has('R', 'H', 'L', 'P', 'a') && call.shows('cp/r-follows-symlinks')
  return runTersely(call, [...(followsLinks ? ['-L'] : []), ...call.gnuOptions()], operands)
}
