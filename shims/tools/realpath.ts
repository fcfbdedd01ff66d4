import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runTool, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { exitUsage, noteIf } from './shared/file-steps.js'

const openbsd = openbsdSource('realpath/realpath.c', '2021')

export const realpath: ToolModel = {
  grammars: {
    macos: { short: 'q', source: 'Apple shell_cmds-278 to 329, realpath' },
    freebsd: { short: 'q', source: freebsdSource('realpath') },
    openbsd: { short: 'q', source: openbsd },
    netbsd: { short: 'Eeq', source: netbsdSource('realpath/realpath.c') },
  },
  effects: { alike: 'q', translated: 'E e' },
  quirks: [
    wordingQuirk,
    {
      id: 'realpath/path-must-exist',
      on: { ...bsd, openbsd: '*' },
      source: `${bsdSource('realpath/realpath.c')}; ${openbsdSource('the tests of realpath(3)', '2019')}`,
      explanation: "{system}'s realpath fails if the last part of the path does not exist.",
      portable: "Resolve the folder with cd -P and pwd, and add the file's name.",
    },
    {
      id: 'realpath/one-operand',
      on: { openbsd: '*' },
      isCertain: true,
      source: openbsd,
      explanation: "{system}'s realpath takes exactly one file.",
      portable: 'Call it in a loop.',
    },
  ],
  translate,
}

function translate(call: Call): string {
  if (call.operands.length !== 1 && call.shows('realpath/one-operand')) return exitUsage(call, '[-q] file')
  if (call.operands.length === 0) return runTool(call, ['.'])
  const id = 'realpath/path-must-exist'
  const unless = call.operands.map(path => `test -e ${quote(path)}`)
  const mustExist = call.mayShow(id) || findLast(call, 'Ee') === 'e'
  const code = runWith(call, [...call.gnuOptions('E', 'e'), ...(mustExist ? ['-e'] : [])], call.operands)
  return noteIf(`! { ${unless.join(' && ')}; }`, id, call) + withBsdErrors(call, code, { unless })
}
