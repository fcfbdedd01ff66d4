import { cutAtNul } from '../../base/bytes.js'
import { convertNumber, readNumberFormat } from '../polyfills/bsd-text/c-format.js'
import type { SeqSettings } from '../polyfills/bsd-text/sequences.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { everyBsd } from '../where.js'
import { runTool } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { readControl } from './shared/escapes.js'

const source = `${bsdSource('seq/seq.c')}; OpenBSD's of 2022 and NetBSD 10.1's`

const bsdLong = 'format=/f separator=/s terminator=/t equal-width/w'

export const seq: ToolModel = {
  grammars: {
    macos: { short: 'f:hs:t:w', long: bsdLong, since: { '--': '12.3' }, source: shellCmds('seq') },
    freebsd: { short: 'f:hs:t:w', long: bsdLong, source: freebsdSource('seq') },
    openbsd: {
      short: 'f:s:w',
      long: 'format=/f separator=/s equal-width/w help version',
      source: openbsdSource('seq', '2022'),
    },
    netbsd: { short: 'f:hs:t:w', source: netbsdSource('seq') },
  },
  quirks: [
    {
      id: 'seq/counts-down',
      on: everyBsd,
      isCertain: true,
      source,
      explanation: "{system}'s seq counts down when the last number is below the first, so seq 0 prints 1 and 0.",
      portable: 'Use a while loop.',
    },
    {
      id: 'seq/shortest-form',
      on: everyBsd,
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
    {
      id: 'seq/repeats-the-last',
      on: { macos: '>=12.3' },
      source: 'Apple shell_cmds-240 to 329, seq/seq.c',
      explanation: "{system}'s seq prints one number more if that looks like the last, as 1e+06 does after a million.",
      portable: 'Give a format that shows every digit, such as -f %.0f.',
    },
  ],
  effects: { translated: 'f h s t w' },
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

type Range = Pick<SeqSettings, 'first' | 'step' | 'last'>

function translate(call: Call): string {
  const range = readRange(call)
  const numbers = [range.first, range.step, range.last]
  const separator = unescape(call.value('s') ?? '\n', call)
  const ending = chooseEnding(call, separator)
  const formatText = chooseFormat(call, range)
  const format = readNumberFormat(formatText)
  if (!format || !'aAeEfFgG'.includes(format.letter)) throw new Refusal(`invalid format string: \`${formatText}'`)
  if (ending !== '\n') call.shows('seq/separator-ends-each')
  if (!call.has('f', 'w') && call.operands.some(text => /\.|\d{7}/.test(text))) call.shows('seq/shortest-form')

  // No rounding touches these. GNU's seq is far quicker with no format.
  if (ending === '\n' && numbers.every(number => Number.isInteger(number) && Math.abs(number) < 1e6)) {
    return runTool(call, [
      ...(formatText === '%g' ? [] : ['-f', formatText]),
      '-s',
      separator,
      '--',
      ...numbers.map(String),
    ])
  }
  const looksAlike = convertNumber(range.last + range.step, format) === convertNumber(range.last, format)
  if (looksAlike) call.shows('seq/repeats-the-last')
  const onApple = call.holds('seq/repeats-the-last') ? 'always' : 'never'
  const addsLast = ['freebsd', 'openbsd'].includes(call.system) ? 'unless printed' : onApple
  return runBsdText(call, 'seq', { ...range, format, separator, ending, addsLast })
}

function readRange(call: Call): Range {
  const { operands } = call
  if (operands.length < 1 || operands.length > 3 || call.has('h')) {
    throw new Refusal('usage: seq [-w] [-f format] [-s string] [-t string] [first [incr]] last')
  }
  const invalid = operands.find(text => !Number.isFinite(Number(text)))
  if (invalid !== undefined) throw new Refusal(`invalid floating point argument: ${invalid}`, 2)
  const [first = 1, givenStep] = operands.slice(0, -1).map(Number)
  const last = Number(operands.at(-1))
  const direction = Math.sign(last - first)
  const step = givenStep ?? (direction < 0 && call.shows('seq/counts-down') ? -1 : 1)
  if (step === 0) throw new Refusal(`zero ${direction > 0 ? 'increment' : 'decrement'}`)
  if (step * direction < 0) throw new Refusal(`needs ${direction > 0 ? 'positive increment' : 'negative decrement'}`)
  return { first, step, last }
}

function chooseFormat(call: Call, { first, step, last }: Range): string {
  const given = call.value('f')
  if (given !== undefined) return unescape(given, call)
  const timesGiven = call.options.filter(({ name }) => name === 'w').length
  if (timesGiven === 0) return '%g'
  const round = first > last ? Math.ceil : Math.floor
  const lastShown = first + step * round((last - first) / step)
  const texts = [first, step, lastShown].map(number => convertNumber(number, { flags: '', width: 0, letter: 'g' }))
  const [firstText = '', stepText = '', lastText = ''] = texts
  const places = Math.max(...[firstText, stepText].map(text => /\.(\d*)/.exec(text)?.[1]?.length ?? 0))
  const width = Math.max(...[firstText, lastText].map(text => text.replace(/\.\d*/, '').length))
  const layout = places > 0 ? `${width + 1 + places}.${places}` : width
  const plainLetter = places > 0 ? 'f' : 'g'
  return `%${timesGiven > 1 ? ' ' : '0'}${layout}${texts.join('').includes('e') ? 'e' : plainLetter}`
}

/** What follows the last number. */
function chooseEnding(call: Call, separator: string): string {
  const terminator = unescape(call.value('t') ?? '', call)
  if (call.holds('seq/separator-ends-each')) return separator + terminator
  if (call.has('t') && call.system === 'netbsd') return terminator
  return call.has('t') ? `${separator}${terminator}\n` : '\n'
}

function unescape(text: string, { system }: Call): string {
  if (system === 'openbsd') return text
  const readEscape = (_: string, escaped: string): string => {
    if (escaped.startsWith('x')) return String.fromCharCode(parseInt(escaped.slice(1), 16))
    return escaped === 'e' ? '\x1b' : readControl(escaped)
  }
  return cutAtNul(text.replace(/\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|[abefnrtv\\'"])/g, readEscape))
}
