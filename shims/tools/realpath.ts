import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runTool, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { noteIf } from './shared/file-steps.js'

export const realpath: ToolModel = {
  grammars: {
    macos: { short: 'q', source: 'Apple shell_cmds-278 to 329, realpath' },
    freebsd: { short: 'q', source: freebsdSource('realpath') },
  },
  effects: { alike: 'q' },
  quirks: [
    wordingQuirk,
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
  const id = 'realpath/path-must-exist'
  const unless = call.operands.map(path => `test -e ${quote(path)}`)
  const code = runWith(call, [...call.gnuOptions(), ...(call.mayShow(id) ? ['-e'] : [])], call.operands)
  return noteIf(`! { ${unless.join(' && ')}; }`, id, call) + withBsdErrors(call, code, { unless })
}
