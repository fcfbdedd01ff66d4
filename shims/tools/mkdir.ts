import { fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { runAsGiven, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { canCreate, canMakeFolders, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { modeQuirks, spellModeOption } from './shared/file-mode.js'
import { exitUsage, isBsd, isMacosBefore } from './shared/file-steps.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

export const mkdir: ToolModel = {
  grammars: {
    macos: { short: 'm:pv', usageStatus: 64, source: fileCmds('mkdir') },
    freebsd: { short: 'm:pv', usageStatus: 64, source: freebsdSource('mkdir') },
    openbsd: { short: 'm:p', source: openbsdSource('mkdir/mkdir.c', '2019') },
    netbsd: { short: 'm:p', source: netbsdSource('mkdir/mkdir.c') },
    // The source has no -v, but is too old to settle that.
    solaris: { short: 'm:p', usageStatus: 2, source: 'OpenSolaris cmd/mkdir/mkdir.c' },
    posix: { short: 'm:p', source: 'POSIX mkdir' },
  },
  effects: { alike: 'p', translated: 'm v' },
  quirks: [terseQuirk, wordingQuirk, ...modeQuirks],
  translate,
}

// Without -p, a path that leads nowhere is named by its folder.
const nameTheFolder = String.raw`s/cannot create directory (.*[^/])\/+[^/]+\/*: (No such file|Not a dir)/\1: \2/`

function translate(call: Call): string {
  if (call.operands.length === 0) return exitUsage(call, '[-p] [-m mode] directory_name ...')
  if (!isBsd(call)) return runAsGiven(call)
  const options = [...call.gnuOptions('m'), ...spellModeOption(call)]
  const code = isMacosBefore(call, '12.3')
    ? runWith(call, options, call.operands)
    : runTersely(call, options, call.operands, 's/^ mkdir: created directory//')
  if (call.has('p')) return withBsdErrors(call, code, { unless: canMakeFolders(call.operands) })
  return withBsdErrors(call, code, { unless: canCreate(call.operands), rewrites: [nameTheFolder] })
}
