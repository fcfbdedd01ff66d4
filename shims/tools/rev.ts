import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import type { ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { badBytesQuirk } from './shared/characters.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const dataQuirks: readonly Quirk[] = [
  {
    id: 'rev/ends-the-line',
    on: bsd,
    source: bsdSource('rev/rev.c'),
    explanation: "{system}'s rev adds a newline to a last line that has none.",
    portable: 'End the input with a newline, or take the output through $(…).',
  },
  badBytesQuirk,
]

export const rev: ToolModel = {
  grammars: {
    macos: { short: '', source: textCmds('rev') },
    freebsd: { short: '', source: freebsdSource('rev') },
  },
  effects: {},
  quirks: [...dataQuirks, dashQuirk],
  worksAlone: true,
  translate: call => runBsdText(call, 'rev', {}, takeDashAsFile(call.operands, call), dataQuirks),
}
