import { refuseIf, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { dashQuirk, takeDashAsFile } from './dash-operand.js'
import { bsd, bsdSource, everywhere, strict } from './where.js'

const source = `${bsdSource('head/head.c')}; POSIX.1-2017, head`

export const head: ToolModel = {
  quirks: [
    {
      id: 'head/no-negative-count',
      on: everywhere,
      source,
      explanation: "{system}'s head takes no negative count.",
      portable: "Use sed '$d' to drop the last line.",
    },
    {
      id: 'head/no-zero-count',
      on: { ...bsd, solaris: '*' },
      source,
      explanation: "{system}'s head refuses a count of 0.",
      portable: 'Treat 0 apart, or use awk.',
    },
    {
      id: 'head/no-suffixes',
      on: { macos: '*', ...strict },
      source,
      explanation: "{system}'s head takes no suffix such as K.",
      portable: 'Write the number out.',
    },
    {
      id: 'head/lines-or-bytes',
      on: bsd,
      source,
      explanation: "{system}'s head takes -n or -c, but not both.",
      portable: 'Give only one.',
    },
    dashQuirk,
  ],
  respell: { '#': ['-n', '%'] },
  shell: ['head'],
  translate,
}

function translate(call: Call): string {
  for (const { name, value = '' } of call.options.filter(option => option.value !== undefined)) {
    const id = value.startsWith('-')
      ? 'head/no-negative-count'
      : /^0+$/.test(value)
        ? 'head/no-zero-count'
        : /\d\D/.test(value)
          ? 'head/no-suffixes'
          : ''
    refuseIf(call, id, `illegal ${name === 'c' ? 'byte' : 'line'} count -- ${value}`)
  }
  if (call.has('c') && call.has('n', '#')) refuseIf(call, 'head/lines-or-bytes', "can't combine line and byte counts")
  return runWith(
    call.gnuOptions().map(word => word.replace(/^(\d+)g$/, '$1G')),
    takeDashAsFile(call.operands, call),
  )
}
