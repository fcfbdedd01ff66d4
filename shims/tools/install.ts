import { bsdSource, fileCmds, freebsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { execGnu, runWith } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'

export const install: ToolModel = {
  grammars: {
    macos: {
      short: 'B:bCcD:df:g:h:l:M:m:N:o:pSsT:Uv',
      usageStatus: 64,
      since: { D: '10.11', l: '10.11' },
      source: fileCmds('install'),
    },
    freebsd: { short: 'B:bCcD:df:g:h:l:M:m:N:o:pSsT:Uv', usageStatus: 64, source: freebsdSource('xinstall') },
  },
  quirks: [
    {
      id: 'install/D-takes-a-value',
      on: bsd,
      isCertain: true,
      derails: true,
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
  if (link !== undefined) return execGnu(call, 'ln', '-f', ...spellLinkKind(link), '--', ...call.operands)
  // The suffix of -B must come after the one that -b implies.
  const suffix = call.value('B')
  return runWith(call, [...call.gnuOptions('B'), ...(suffix === undefined ? [] : ['-S', suffix])], call.operands)
}

function spellLinkKind(flags: string): string[] {
  if (flags.includes('r')) return ['-sr']
  return /[sa]/.test(flags) ? ['-s'] : []
}
