import { fileCmds, freebsdSource, netbsdSource } from '../systems/sources.js'
import { runAsGiven, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { canCreate, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { modeQuirks, spellModeOption } from './shared/file-mode.js'
import { exitUsage, isBsd } from './shared/file-steps.js'

export const mkfifo: ToolModel = {
  grammars: {
    macos: { short: 'm:', source: fileCmds('mkfifo') },
    freebsd: { short: 'm:', source: freebsdSource('mkfifo') },
    netbsd: { short: 'm:', source: netbsdSource('mkfifo/mkfifo.c') },
    solaris: { short: 'm:', source: 'OpenSolaris cmd/mkfifo/mkfifo.c' },
    posix: { short: 'm:', source: 'POSIX mkfifo' },
  },
  effects: { translated: 'm' },
  quirks: [wordingQuirk, ...modeQuirks],
  translate,
}

function translate(call: Call): string {
  if (call.operands.length === 0) return exitUsage(call, '[-m mode] fifo_name ...')
  if (!isBsd(call)) return runAsGiven(call)
  return withBsdErrors(call, runWith(call, spellModeOption(call), call.operands), { unless: canCreate(call.operands) })
}
