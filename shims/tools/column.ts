import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const source = bsdSource('column/column.c')

const dataQuirks: readonly Quirk[] = [
  {
    id: 'column/drops-empty-fields',
    on: bsd,
    source,
    explanation: "{system}'s column -t takes several separators in a row for one, so later fields move left.",
    portable: 'Put a blank in each empty field first.',
  },
  {
    id: 'column/needs-a-final-newline',
    on: bsd,
    source,
    explanation: '{system}\'s column drops a last line that has no newline, and says "line too long".',
    portable: 'End the input with a newline.',
  },
]

export const column: ToolModel = {
  grammars: {
    macos: { short: 'c:s:tx', source: textCmds('column') },
    freebsd: { short: 'c:l:s:tx', source: freebsdSource('column') },
  },
  effects: { translated: 'c l s t x' },
  insteadOf: { '-N': 'Print the headings as the first line.', '-o': "Lay the table out with awk's printf." },
  quirks: [...dataQuirks, dashQuirk],
  worksAlone: true,
  translate,
}

function translate(call: Call): string {
  if (call.has('l') && !call.has('t')) throw new Refusal('the -l flag cannot be used without the -t flag')
  const filling = call.has('x') ? 'across' : 'down'
  const settings = {
    layout: call.has('t') ? 'table' : filling,
    pageWidth: parseInt(call.value('c') ?? call.caller.variable('COLUMNS') ?? '80') || 0,
    separators: call.value('s') ?? '\t ',
    mostFields: parseInt(call.value('l') ?? '') || 0,
  } as const
  return runBsdText(call, 'column', settings, takeDashAsFile(call.operands, call), dataQuirks)
}
