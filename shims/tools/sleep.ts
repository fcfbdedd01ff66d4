import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd } from '../where.js'
import { runTool } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

export const sleep: ToolModel = {
  grammars: {
    macos: { short: '', source: shellCmds('sleep') },
    freebsd: { short: '', source: freebsdSource('sleep') },
    openbsd: { short: '', source: openbsdSource('sleep', '2022') },
  },
  effects: {},
  quirks: [
    {
      id: 'sleep/never-for-ever',
      on: { ...bsd, macos: '>=12' },
      isCertain: true,
      source: bsdSource('sleep/sleep.c'),
      explanation: "{system}'s sleep refuses infinity, and any time beyond 2147483647 seconds.",
      portable: 'Give a large number, or sleep in a loop.',
    },
    {
      id: 'sleep/only-seconds',
      on: { macos: '<15', openbsd: '*' },
      isCertain: true,
      source: `${shellCmds('sleep')}; ${openbsdSource('sleep', '2022')}`,
      explanation: "{system}'s sleep takes one number of seconds, with no unit.",
      portable: 'Give the time in seconds.',
    },
  ],
  translate,
}

const usage = 'usage: sleep number[unit] [...]'
const longestSleep = 2 ** 31 - 1
const secondsByUnit: Readonly<Partial<Record<string, number>>> = { m: 60, h: 3600, d: 86_400 }
const interval = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([smhd]?)$/

function translate(call: Call): string {
  const { operands } = call
  if (!operands.every(isKnown)) return ':'
  if (operands.length === 0) throw new Refusal(usage)
  if (operands.length > 1) refuseIf(call, 'sleep/only-seconds', 'usage: sleep seconds')
  const seconds = operands.reduce((sum, word) => sum + readSeconds(word, call), 0)
  if (seconds > longestSleep) refuseIf(call, 'sleep/never-for-ever', usage)
  // ps shows the arguments, so they stay as they are wherever GNU's sleep reads the same time from them.
  const isReadAlike = !call.holds('sleep/only-seconds') || operands.every(word => /^[\d.]+$/.test(word))
  const words = isReadAlike && !operands.some(word => word.includes('-')) ? operands : [String(Math.max(seconds, 0))]
  return `case $0 in */sleep) ${runTool(call, words)} ;; esac\n${runUnderCopysName(call, words)}`
}

/** Tests copy sleep to get a process of a name that they choose. Only bash can start a program under another name. */
function runUnderCopysName({ programs: { bash = 'bash', sleep = 'sleep' } }: Call, words: string[]): string {
  return `exec ${quote(toBytes(bash))} -pc 'exec -a "$0" "$@"' "$0" ${quoteCommand([toBytes(sleep), ...words])}`
}

function readSeconds(word: string, call: Call): number {
  const [, number, unit = ''] = interval.exec(word) ?? []
  if (call.system === 'openbsd') {
    if (!/^\d*\.?\d*$/.test(word)) refuseIf(call, 'sleep/only-seconds', `seconds is invalid: ${word}`)
    return Number(word)
  }
  // Before macOS 12, sleep reads the digits at the start and ignores the rest.
  if (!call.holds('sleep/never-for-ever')) {
    if (number === undefined || secondsByUnit[unit]) call.shows('sleep/only-seconds')
    return Number(/^\s*\+?(\d*\.?\d*)/.exec(word)?.[1]) || 0
  }
  if (/^inf(?:inity)?$/i.test(word)) return Infinity
  if (number === undefined) throw new Refusal(`invalid time interval: ${word}\n${usage}`)
  if (unit) refuseIf(call, 'sleep/only-seconds', 'usage: sleep seconds')
  return Number(number) * (secondsByUnit[unit] ?? 1)
}
