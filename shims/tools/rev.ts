import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { everyBsd } from '../where.js'
import type { ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { badBytesQuirk } from './shared/characters.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const dataQuirks: readonly Quirk[] = [
  {
    id: 'rev/ends-the-line',
    on: everyBsd,
    source: `${bsdSource('rev/rev.c')}; OpenBSD's of 2018 and NetBSD 10.1's`,
    explanation: "{system}'s rev adds a newline to a last line that has none.",
    portable: 'End the input with a newline, or take the output through $(…).',
  },
  badBytesQuirk,
]

export const rev: ToolModel = {
  grammars: {
    macos: { short: '', source: textCmds('rev') },
    freebsd: { short: '', source: freebsdSource('rev') },
    openbsd: { short: '', source: openbsdSource('rev', '2018') },
    netbsd: { short: '', source: netbsdSource('rev') },
  },
  effects: {},
  quirks: [...dataQuirks, dashQuirk],
  worksAlone: true,
  translate: call => runBsdText(call, 'rev', {}, takeDashAsFile(call.operands, call), dataQuirks),
}
