import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { callTool, print, runTool } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

const source = bsdSource('bintrans/bintrans.c')

export const base64: ToolModel = {
  grammars: {
    macos: {
      short: 'b:Ddhi:o:w:',
      long: 'decode/d break=/b breaks=/b input=/i output=/o wrap=/w help version',
      permutes: true,
      since: { w: '15', wrap: '15' },
      usageStatus: 64,
      source: textCmds('bintrans'),
    },
    freebsd: {
      short: 'diw:',
      long: 'decode/d ignore-garbage/i wrap=/w help version',
      source: freebsdSource('bintrans'),
    },
  },
  quirks: [
    {
      id: 'base64/does-not-wrap',
      on: { macos: '*' },
      source,
      explanation: "{system}'s base64 prints one long line, where GNU's wraps at 76.",
      portable: "Join the lines with tr -d '\\n'.",
    },
    {
      id: 'base64/takes-no-operand',
      on: { macos: '>=15' },
      isCertain: true,
      source,
      explanation: "{system}'s base64 takes a file only with -i.",
      portable: 'Redirect its standard input.',
    },
    {
      id: 'base64/always-ends-the-line',
      on: bsd,
      source,
      explanation: "With -w 0, {system}'s base64 still ends its output with a newline.",
      portable: "Use tr -d '\\n'.",
    },
  ],
  translate,
}

function translate(call: Call): string {
  if (call.has('version')) return print('FreeBSD base64\n')
  if (call.has('help', 'h')) return print('usage: base64 [-d] [-w cols]\n')
  const [operand] = call.operands
  if (operand !== undefined) refuseIf(call, 'base64/takes-no-operand', `invalid argument ${operand}`, 64)
  const input = call.value('i') ?? operand ?? '-'
  const output = call.value('o') ?? '-'
  const redirect = output === '-' ? '' : `exec >${quote(output)}\n`
  if (call.has('d', 'D')) return redirect + runTool(call, ['-d', '--', input])

  const width = call.value('b') ?? call.value('w') ?? (call.shows('base64/does-not-wrap') ? '0' : '76')
  const words = ['-w', width, '--', input]
  if (width !== '0') return redirect + runTool(call, words)
  if (call.has('w')) call.shows('base64/always-ends-the-line')
  return `${redirect}${callTool(call, words)} && echo`
}
