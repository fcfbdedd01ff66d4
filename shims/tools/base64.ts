import { quote } from '../../base/shell-quote.js'
import { gnu, refuseIf } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

const source = bsdSource('bintrans/bintrans.c')

export const base64: ToolModel = {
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
  shell: ['never-plain'],
  translate,
}

export const b64encode: ToolModel = {
  program: 'base64',
  readsOwnArguments: ['freebsd'],
  shell: ['never-plain'],
  translate({ args, ...call }) {
    const operands = args.filter(word => !/^-[mr]+$/.test(word))
    const encode = gnu(call, 'base64', '--', ...operands.slice(0, -1))
    return args.some(word => /^-m?rm?$/.test(word))
      ? `exec ${encode}`
      : `printf 'begin-base64 644 %s\\n' ${quote(operands.at(-1) ?? '')} && ${encode} && echo ====`
  },
}

function translate(call: Call): string {
  if (call.has('help', 'h', 'version'))
    return `echo ${call.has('version') ? 'FreeBSD base64' : 'usage: base64 [-d] [-w cols]'}`.replace(/[[\]]/g, '\\$&')
  if (call.operands.length > 0) refuseIf(call, 'base64/takes-no-operand', `invalid argument ${call.operands[0]}`, 64)
  const input = call.value('i') ?? call.operands[0] ?? '-'
  const output = (call.value('o') ?? '-') === '-' ? '' : `exec >${quote(call.value('o') ?? '')}\n`
  if (call.has('d', 'D')) return `${output}exec ${gnu(call, 'base64', '-d', '--', input)}`
  const width = call.value('b') ?? call.value('w') ?? (call.shows('base64/does-not-wrap') ? '0' : '76')
  const encode = gnu(call, 'base64', '-w', width, '--', input)
  if (width !== '0') return `${output}exec ${encode}`
  if (call.has('w')) call.shows('base64/always-ends-the-line')
  return `${output}${encode} && echo`
}
