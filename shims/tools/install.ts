import { gnu, runWith } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

export const install: ToolModel = {
  quirks: [
    {
      id: 'install/D-takes-a-value',
      on: bsd,
      source: bsdSource('install/xinstall.c'),
      explanation: "In {system}'s install, -D and -T take a value, and -D makes no folders.",
      portable: 'Run mkdir -p first.',
    },
  ],
  respell: { B: ['-S', '%'], b: ['-b', '-S', '.old'], D: [], f: [], h: [], l: [], M: [], N: [], S: [], T: [], U: [] },
  translate,
}

function translate(call: Call): string {
  if (call.has('D', 'T')) call.shows('install/D-takes-a-value')
  if (call.operands.length < (call.has('d') ? 1 : 2)) throw new Refusal('usage: install [options] file1 file2', 64)
  const link = call.value('l')
  if (link === undefined)
    return runWith([...call.gnuOptions('B'), ...(call.has('B') ? ['-S', call.value('B') ?? ''] : [])], call.operands)
  return `exec ${gnu(call, 'ln', '-f', ...(link.includes('r') ? ['-sr'] : /[sa]/.test(link) ? ['-s'] : []), '--', ...call.operands)}`
}
