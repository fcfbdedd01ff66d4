import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd, everywhere, strict } from '../where.js'
import { runWith } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const source = `${bsdSource('head/head.c')}; POSIX.1-2017, head`

export const head: ToolModel = {
  grammars: {
    macos: {
      short: 'n:c:',
      long: 'bytes=/c lines=/n',
      takesNumber: true,
      since: { '--': '12' },
      source: textCmds('head'),
    },
    freebsd: {
      short: 'n:c:qv',
      long: 'bytes=/c lines=/n quiet/q silent/q verbose/v',
      takesNumber: true,
      source: freebsdSource('head'),
    },
    solaris: { short: 'n:', takesNumber: true, source: 'OpenSolaris cmd/head/head.c' },
    // The standard has dropped "head -5" and "tail -5", but every real system keeps them.
    posix: { short: 'n:', takesNumber: true, source: 'POSIX head' },
  },
  insteadOf: {
    '-c': 'Use dd ibs=1 count=N.',
  },
  quirks: [
    {
      id: 'head/no-negative-count',
      on: everywhere,
      isCertain: true,
      source,
      explanation: "{system}'s head takes no negative count.",
      portable: "Use sed '$d' to drop the last line.",
    },
    {
      id: 'head/no-zero-count',
      on: { ...bsd, solaris: '*' },
      isCertain: true,
      source,
      explanation: "{system}'s head refuses a count of 0.",
      portable: 'Treat 0 apart, or use awk.',
    },
    {
      id: 'head/no-suffixes',
      on: { macos: '*', ...strict },
      isCertain: true,
      source,
      explanation: "{system}'s head takes no suffix such as K.",
      portable: 'Write the number out.',
    },
    {
      id: 'head/lines-or-bytes',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s head takes -n or -c, but not both.",
      portable: 'Give only one.',
    },
    dashQuirk,
  ],
  respell: { '#': ['-n', '%'] },
  translate,
}

function translate(call: Call): string {
  for (const { name, value } of call.options) {
    const id = value && findCountQuirk(value)
    if (id) refuseIf(call, id, `illegal ${name === 'c' ? 'byte' : 'line'} count -- ${value}`)
  }
  if (call.has('c') && call.has('n', '#')) refuseIf(call, 'head/lines-or-bytes', "can't combine line and byte counts")
  const options = call.gnuOptions().map(word => word.replace(/^(\d+)g$/, '$1G'))
  return runWith(call, options, takeDashAsFile(call.operands, call))
}

function findCountQuirk(count: string): string | undefined {
  if (count.startsWith('-')) return 'head/no-negative-count'
  if (/^0+$/.test(count)) return 'head/no-zero-count'
  return /\d\D/.test(count) ? 'head/no-suffixes' : undefined
}
