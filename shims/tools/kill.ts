// The program, as xargs and env start it. A script's own kill is its shell's.
import { bsdSource } from '../systems/sources.js'
import { bsd } from '../where.js'
import { print } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { exitSaying } from './shared/commands.js'
import { findHostNumber, readSignal, signalNames, signalNumbersQuirk, signalProcess } from './shared/signals.js'

export const kill: ToolModel = {
  readsOwnArguments: ['macos', 'freebsd'],
  quirks: [
    signalNumbersQuirk,
    {
      id: 'kill/unknown-signal',
      on: bsd,
      source: bsdSource('kill/kill.c'),
      explanation: "{system}'s kill program has only the options -s and -l, and none of Linux's own signals.",
      portable: 'Write kill -s NAME, with a name that POSIX gives.',
    },
  ],
  translate,
  // Lint can't tell it from the shell's.
  inspect: () => {},
}

const usage = 'usage: kill [-s signal_name] pid ...'

function translate(call: Call): string {
  const words = [...call.args]
  if (words[0] === '-l') return listSignals(words.slice(1), call)
  const signal = takeSignal(words, call)
  if (words[0]?.startsWith('--')) words.shift()
  if (words.length === 0) throw new Refusal(usage, 2)
  const steps = words.map(word => {
    if (/^\s*[-+]?\d+$/.test(word)) return signalProcess(signal, Number(word), `kill: ${word}`)
    call.shows('kill/unknown-signal')
    return exitSaying(call, `illegal process id: ${word}`, 2)
  })
  return ['_shport_status=0', ...steps, 'exit $_shport_status'].join('\n')
}

function takeSignal(words: string[], call: Call): string {
  if (!/^-(?!-)/.test(words[0] ?? '')) return 'TERM'
  const option = words.shift() ?? ''
  const word = option === '-s' ? words.shift() : option.slice(1)
  if (word === undefined) throw new Refusal(`option requires an argument -- s\n${usage}`, 2)
  // After -s, the only number is 0.
  const signal = option === '-s' && /^[1-9]/.test(word) ? undefined : readSignal(word, call)
  return signal ?? refuseSignal(word, call)
}

function listSignals([word, ...more]: string[], call: Call): string {
  if (word === undefined) return print(`${signalNames.slice(1, 17).join(' ')}\n${signalNames.slice(17).join(' ')}\n`)
  if (more.length > 0 || !/^\d+$/.test(word)) {
    call.shows('kill/unknown-signal')
    throw new Refusal(usage, 2)
  }
  const number = Number(word) >= 128 ? Number(word) - 128 : Number(word)
  const name = (number > 0 ? readSignal(String(number), call) : undefined) ?? refuseSignal(word, call)
  // An exit status comes from the host's kernel.
  if (Number(word) > 128 && findHostNumber(name) !== number) decline(`kill -l ${word}`)
  return print(`${name}\n`)
}

function refuseSignal(word: string, call: Call): never {
  call.shows('kill/unknown-signal')
  throw new Refusal(`unknown signal ${word}; valid signals:\n${signalNames.slice(1).join(' ')}`, 2)
}
