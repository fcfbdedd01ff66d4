import { posix } from 'node:path'
import { quote } from '../../../base/shell-quote.js'
import { fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { exitDeclined, runWith } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { withBsdErrors } from '../shared/error-words.js'
import { exitUsage, isBsd, readTransfer, type Transfer } from '../shared/file-steps.js'
import { copy } from './copy.js'
import { listGuards, listRewrites } from './errors.js'
import {
  isRecursive,
  readOverwriting,
  refuseConflicts,
  spellBsdOptions,
  spellLinks,
  spellPlainOptions,
} from './options.js'
import { illumosMv, quirks, solarisSource } from './quirks.js'

export const cp: ToolModel = {
  grammars: {
    macos: {
      short: 'HLPRSXacfilNnprsvx',
      usageStatus: 64,
      since: { c: '10.13', l: '12.3', s: '12.3', x: '12.3', S: '14', N: '15' },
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
    openbsd: { short: 'HLPRafiprv', source: openbsdSource('cp/cp.c', '2021') },
    netbsd: { short: 'HLNPRafilprv', source: netbsdSource('cp/cp.c') },
    illumos: { short: '/@HLPRTafinpr', usageStatus: 2, source: illumosMv },
    solaris: { short: '@HLPRfipr', usageStatus: 2, source: solarisSource },
    // The standard has dropped -r, but every real system keeps it.
    posix: { short: 'HLPRfipr', source: 'POSIX cp' },
  },
  effects: {
    alike: 'R T l p x',
    translated: 'H L P S a c f i n r s v',
    // No file here has flags or extended attributes. Only -v could show the order of --sort.
    inert: 'N X @ / sort',
  },
  insteadOf: {
    '-a': 'Use -pRP.',
    '-t': 'Put the folder last.',
  },
  quirks,
  translate,
}

function translate(call: Call): string {
  if (call.operands.length < 2) return exitUsage(call, '[-R [-H | -L | -P]] [-fip] source_file ... target')
  refuseConflicts(call)
  const options = [...spellLinks(call), ...call.gnuOptions(...'HLPRSacfinrs')]
  if (!isBsd(call)) return runWith(call, [...options, ...spellPlainOptions(call)], call.operands)

  const { sources, target } = readTransfer(call)
  const transfer = { sources: sources.map(path => takeContents(call, path)), target: target || '.' }
  const code = declineCopyIntoItself(call, transfer) + copy(call, transfer, [...options, ...spellBsdOptions(call)])
  if (readOverwriting(call) === 'i') return code
  return withBsdErrors(call, code, { unless: listGuards(call, transfer), rewrites: listRewrites(call, transfer) })
}

function takeContents(call: Call, path: string): string {
  return isRecursive(call) && path.endsWith('/') && call.shows('cp/slash-copies-contents') ? `${path}.` : path
}

/** The real tool leaves the copy out of itself, where GNU's stops half way. */
function declineCopyIntoItself(call: Call, { sources, target }: Transfer): string {
  const name = posix.join(target, '.').replace(/\/$/, '')
  const holdsTarget = (path: string): boolean =>
    !path.includes('..') && posix.join(path, '.', posix.basename(name)) === name
  if (!isRecursive(call) || name === '.' || target.includes('..') || !sources.some(holdsTarget)) return ''
  return `test -h ${quote(name)} || {\n${exitDeclined('cp of a folder into itself', call)}\n}\n`
}
