import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runAsGiven, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const readlink: ToolModel = {
  grammars: {
    macos: { short: 'fn', since: { f: '12.3' }, source: fileCmds('stat') },
    freebsd: { short: 'fn', source: freebsdSource('stat') },
  },
  insteadOf: {
    '-f': 'Use cd -P and pwd.',
    '-e': 'Use cd -P and pwd.',
    '-m': 'Use cd -P and pwd.',
  },
  quirks: [
    {
      id: 'readlink/path-must-exist',
      on: bsd,
      source: bsdSource('stat/stat.c'),
      explanation: "{system}'s readlink -f fails if the last part of the path does not exist.",
      portable: "Resolve the folder with cd -P and pwd, and add the file's name.",
    },
  ],
  translate,
}

function translate(call: Call): string {
  const lacksFile = call.has('f') && call.operands.some(path => !call.caller.stat(path))
  if (!lacksFile || !call.shows('readlink/path-must-exist')) return runAsGiven(call)
  return runWith(call, [...call.gnuOptions('f'), '-e'], call.operands)
}
