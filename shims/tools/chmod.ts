import { fileCmds, freebsdSource } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const chmod: ToolModel = {
  grammars: {
    macos: { short: 'ACEHILNPRVfhinv', source: fileCmds('chmod') },
    freebsd: { short: 'HLPRfhv', source: freebsdSource('chmod') },
    solaris: { short: 'Rf', usageStatus: 2, source: 'OpenSolaris cmd/chmod/chmod.c' },
    posix: { short: 'R', source: 'POSIX chmod' },
  },
  respell: { h: [] },
  prepare: endOptionsAtMode,
}

/** A mode such as -x is an operand. */
function endOptionsAtMode(args: string[]): string[] {
  const at = args.findIndex(word => !/^-[^-rwxXst]/.test(word))
  return /^-[rwxXst]/.test(args[at] ?? '') ? args.toSpliced(at, 0, '--') : args
}
