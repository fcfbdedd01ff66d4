import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runAsGiven, runTool, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const realpath: ToolModel = {
  grammars: {
    macos: { short: 'q', source: shellCmds('realpath') },
    freebsd: { short: 'q', source: freebsdSource('realpath') },
  },
  quirks: [
    {
      id: 'realpath/path-must-exist',
      on: bsd,
      source: bsdSource('realpath/realpath.c'),
      explanation: "{system}'s realpath fails if the last part of the path does not exist.",
      portable: "Resolve the folder with cd -P and pwd, and add the file's name.",
    },
  ],
  translate,
}

function translate(call: Call): string {
  if (call.operands.length === 0) return runTool(call, ['.'])
  const lacksFile = call.operands.some(path => !call.caller.stat(path))
  if (!lacksFile || !call.shows('realpath/path-must-exist')) return runAsGiven(call)
  return runWith(call, [...call.gnuOptions(), '-e'], call.operands)
}
