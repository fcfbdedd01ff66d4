import { freebsdSource } from '../systems/sources.js'
import { print, runAsGiven } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'

export const nproc: ToolModel = {
  grammars: {
    freebsd: { short: '', long: 'all ignore= version help', usageStatus: 64, source: freebsdSource('nproc') },
  },
  effects: { alike: 'all ignore', translated: 'version help' },
  translate,
}

const usage = 'usage: nproc [--all] [--ignore=count]'

function translate(call: Call): string {
  // The real one words it so, for the scripts that look for GNU's name.
  if (call.has('version')) return print('nproc (neither_GNU nor_coreutils) 8.32\n')
  if (call.has('help')) return `${print(`${usage}\n`)} >&2`
  if (call.operands.length > 0) throw new Refusal(usage, 64)
  // Only GNU's heeds these.
  return `unset OMP_NUM_THREADS OMP_THREAD_LIMIT\n${runAsGiven(call)}`
}
