import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { openAndNetBsd, strict } from '../where.js'
import { runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const dirname: ToolModel = {
  grammars: {
    macos: { short: '', source: shellCmds('dirname') },
    freebsd: { short: '', source: freebsdSource('dirname') },
    openbsd: { short: '', source: openbsdSource('dirname', '2022') },
    netbsd: { short: '', source: netbsdSource('dirname') },
    posix: { short: '', source: 'POSIX dirname' },
  },
  readsOwnArguments: ['solaris'],
  effects: {},
  quirks: [
    {
      id: 'dirname/takes-one-operand',
      on: { ...strict, ...openAndNetBsd },
      isCertain: true,
      source: `OpenSolaris cmd/dirname/dirname.c; POSIX.1-2017, dirname; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s dirname takes only one name.",
      portable: 'Call it once for each.',
    },
  ],
  translate,
}

function translate(call: Call): string {
  const isSolaris = call.system === 'solaris'
  const paths = isSolaris && call.args[0] === '--' ? call.args.slice(1) : call.operands
  if (paths.length > 1) refuseIf(call, 'dirname/takes-one-operand', 'Usage: dirname [ path ]')
  return runTool(call, ['--', ...(isSolaris && paths.length === 0 ? ['.'] : paths)])
}
