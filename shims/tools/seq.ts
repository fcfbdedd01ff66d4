import { gnu, print } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

const source = bsdSource('seq/seq.c')

export const seq: ToolModel = {
  quirks: [
    {
      id: 'seq/counts-down',
      on: bsd,
      source,
      explanation: "{system}'s seq counts down when the last number is below the first, so seq 0 prints 1 and 0.",
      portable: 'Use a while loop.',
    },
    {
      id: 'seq/shortest-form',
      on: bsd,
      source,
      explanation: "{system}'s seq prints numbers with %g: 1 for 1.0, and 1e+06 for a million.",
      portable: 'Give a format with -f.',
    },
    {
      id: 'seq/separator-ends-each',
      on: { macos: '*' },
      source: 'Apple shell_cmds-329, seq/seq.c',
      explanation: "{system}'s seq -s puts the separator after the last number too, and no newline.",
      portable: 'Join the lines with paste -s -d.',
    },
  ],
  hardOptions: 'fhstw',
  shell: ['seq'],
  // A negative number is an operand.
  prepare(args) {
    const at = args.findIndex((word, index) => /^-\.?\d/.test(word) && !/^-[fst]$/.test(args[index - 1] ?? ''))
    return at < 0 || args.slice(0, at).some(word => word === '--' || /^[\d.]+$/.test(word))
      ? args
      : args.toSpliced(at, 0, '--')
  },
  translate,
}

function translate(call: Call): string {
  const { operands } = call
  const invalid = operands.find(text => text.trim() === '' || Number.isNaN(Number(text)))
  if (invalid !== undefined) throw new Refusal(`invalid floating point argument: ${invalid}`, 2)
  if (operands.length < 1 || operands.length > 3 || call.has('h'))
    throw new Refusal('usage: seq [-w] [-f format] [-s string] [-t string] [first [incr]] last')
  const [first = '1', last = ''] = [operands.length > 1 ? operands[0] : '1', operands.at(-1)]
  const direction = Math.sign(Number(last) - Number(first))
  const step = operands.length === 3 ? (operands[1] ?? '') : direction < 0 && call.shows('seq/counts-down') ? '-1' : '1'
  if (Number(step) === 0 || Number(step) * direction < 0)
    throw new Refusal(
      Number(step) === 0 ? 'zero increment' : `needs ${direction > 0 ? 'positive increment' : 'negative decrement'}`,
    )

  const given = call.value('f')
  if (given === undefined && !call.has('w') && operands.some(text => /\.|\d{7}/.test(text)))
    call.shows('seq/shortest-form')
  const format = given === undefined ? (call.has('w') ? [] : ['-f', '%g']) : ['-f', unescape(given)]
  const [separator, terminator] = [
    unescape(call.value('s') ?? '\n'),
    call.has('t') ? unescape(call.value('t') ?? '') : undefined,
  ]
  const numbers = gnu(
    call,
    'seq',
    ...format,
    ...(given === undefined && call.has('w') ? ['-w'] : []),
    '-s',
    separator,
    '--',
    first,
    step,
    last,
  )
  const ending = call.holds('seq/separator-ends-each')
    ? separator + (terminator ?? '')
    : terminator === undefined
      ? '\n'
      : `${separator}${terminator}\n`
  if (ending === '\n') return `exec ${numbers}`
  call.shows('seq/separator-ends-each')
  return `${numbers} | ${gnu(call, 'head', '-c', '-1')} && ${print(ending)}`
}

function unescape(text: string): string {
  return text.replace(/\\([ntr\\])/g, (_, letter: string) => ({ n: '\n', t: '\t', r: '\r' })[letter] ?? letter)
}
