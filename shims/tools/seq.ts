import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { callTool, gnu, print, runTool } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'

const source = bsdSource('seq/seq.c')

const bsdLong = 'format=/f separator=/s terminator=/t equal-width/w'

export const seq: ToolModel = {
  grammars: {
    macos: { short: 'f:hs:t:w', long: bsdLong, source: shellCmds('seq') },
    freebsd: { short: 'f:hs:t:w', long: bsdLong, source: freebsdSource('seq') },
  },
  quirks: [
    {
      id: 'seq/counts-down',
      on: bsd,
      isCertain: true,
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
  prepare: endOptionsAtNumber,
  translate,
  inspect: call => call.args.every(isKnown) && translate(call),
}

/** A negative number is an operand. */
function endOptionsAtNumber(args: string[]): string[] {
  const at = args.findIndex((word, index) => /^-\.?\d/.test(word) && !/^-[fst]$/.test(args[index - 1] ?? ''))
  const haveEnded = args.slice(0, at).some(word => word === '--' || /^[\d.]+$/.test(word))
  return at < 0 || haveEnded ? args : args.toSpliced(at, 0, '--')
}

function translate(call: Call): string {
  const range = readRange(call)
  const separator = unescape(call.value('s') ?? '\n')
  const words = [...spellFormat(call), '-s', separator, '--', ...range]
  const ending = chooseEnding(call, separator)
  if (ending === '\n') return runTool(call, words)
  call.shows('seq/separator-ends-each')
  return `${callTool(call, words)} | ${gnu(call, 'head', '-c', '-1')} && ${print(ending)}`
}

/** The first number, the step and the last. */
function readRange(call: Call): string[] {
  const { operands } = call
  const invalid = operands.find(text => text.trim() === '' || Number.isNaN(Number(text)))
  if (invalid !== undefined) throw new Refusal(`invalid floating point argument: ${invalid}`, 2)
  if (operands.length < 1 || operands.length > 3 || call.has('h')) {
    throw new Refusal('usage: seq [-w] [-f format] [-s string] [-t string] [first [incr]] last')
  }
  const [first = '1', givenStep] = operands.slice(0, -1)
  const last = operands.at(-1) ?? ''
  const direction = Math.sign(Number(last) - Number(first))
  const step = givenStep ?? (direction < 0 && call.shows('seq/counts-down') ? '-1' : '1')
  if (Number(step) === 0) throw new Refusal('zero increment')
  if (Number(step) * direction < 0)
    throw new Refusal(`needs ${direction > 0 ? 'positive increment' : 'negative decrement'}`)
  return [first, step, last]
}

function spellFormat(call: Call): string[] {
  const given = call.value('f')
  if (given !== undefined) return ['-f', unescape(given)]
  if (call.has('w')) return ['-w']
  // %g prints these as they are, and GNU's seq is far quicker with no format.
  if (call.operands.every(text => /^\d{1,6}$/.test(text))) return []
  if (call.operands.some(text => /\.|\d{7}/.test(text))) call.shows('seq/shortest-form')
  return ['-f', '%g']
}

/** What follows the last number. */
function chooseEnding(call: Call, separator: string): string {
  const terminator = unescape(call.value('t') ?? '')
  if (call.holds('seq/separator-ends-each')) return separator + terminator
  return call.has('t') ? `${separator}${terminator}\n` : '\n'
}

function unescape(text: string): string {
  return text.replace(/\\([ntr\\])/g, (_, letter: string) => ({ n: '\n', t: '\t', r: '\r' })[letter] ?? letter)
}
