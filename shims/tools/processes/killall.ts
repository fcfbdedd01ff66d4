import { shellCmds } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { readSignal, signalNames, signalNumbersQuirk, signalProcess } from '../shared/signals.js'
import { Accounts } from './accounts.js'
import { matchNames, matchPatterns, scriptNameQuirk } from './matching.js'
import { declineIfSleepWasRenamed } from './renamed-sleep.js'
import { readProcessTable, type Process } from './table.js'

export const killall: ToolModel = {
  grammars: {
    macos: { short: 'c:deIlmqst:u:vz', since: { I: '12', q: '12' }, source: shellCmds('killall') },
    freebsd: { short: 'c:deIj:lmqst:u:vz', source: "FreeBSD's usr.bin/killall, as Apple's shell_cmds-329 has it" },
  },
  effects: { translated: 'c e l m q s u v z' },
  insteadOf: { '-r': 'Use pkill.', '-w': 'Wait in a loop, with pgrep.' },
  quirks: [
    scriptNameQuirk,
    signalNumbersQuirk,
    {
      id: 'killall/s-only-shows',
      on: bsd,
      source: shellCmds('killall'),
      explanation: "With -s, {system}'s killall sends no signal: it prints what it would do.",
      portable: 'Write the signal as an option, as in killall -HUP.',
    },
  ],
  uses: ['getent'],
  prepare: args => args.filter(word => !isSignal(word)),
  translate,
}

function translate(call: Call): string {
  if (call.has('l')) return print(`${signalNames.slice(1).join(' ')}\n`)
  if (call.operands.length === 0 && !call.has('c', 'u')) {
    throw new Refusal('usage: killall [-delmsqvz] [-u user] [-c cmd] [-SIGNAL] [cmd]...')
  }
  const word = call.args.findLast(isSignal)?.slice(1) ?? 'TERM'
  const signal = readSignal(word, call)
  if (signal === undefined) throw new Refusal(`unknown signal ${word}`)
  if (call.has('s')) call.shows('killall/s-only-shows')

  const table = readProcessTable(call)
  const { all, self } = table
  const others = all.filter(({ pid, state }) => pid !== self.pid && (state !== 'Z' || call.has('z')))
  const owner = findOwner(self, call)
  const owned = others.filter(({ uid, realUid }) => owner === undefined || owner === (call.has('e') ? uid : realUid))
  const named = keepNamed(owned, call.operands, call)
  const chosen = keepNamed(named, [call.value('c') ?? []].flat(), call)
  if (chosen.length === 0) {
    declineIfSleepWasRenamed(table, call)
    const message = `No matching processes ${self.realUid === 0 ? '' : 'belonging to you '}were found\n`
    return `${call.has('q') ? ':' : print(message)} >&2\nexit 1`
  }
  const steps = chosen.flatMap(({ pid }) => [
    call.has('s', 'v') ? print(`kill -${signal} ${pid}\n`) : ':',
    call.has('s') ? ':' : signalProcess(signal, pid, `killall: warning: kill -${signal} ${pid}`),
  ])
  return ['_shport_status=0', ...steps, 'exit $_shport_status'].join('\n')
}

/** A signal may stand anywhere among the arguments. */
function isSignal(word: string): boolean {
  return /^-\d+$/.test(word) || signalNames.some(name => word.toUpperCase().replace(/^-SIG/, '-') === `-${name}`)
}

/** Only root reaches every user's processes. */
function findOwner({ realUid }: Process, call: Call): number | undefined {
  const user = call.value('u')
  if (user === undefined) return realUid === 0 ? undefined : realUid
  const id = new Accounts(call).id('passwd', user)
  if (id === undefined) throw new Refusal(`user ${user} does not exist`)
  return id
}

function keepNamed(processes: Process[], names: string[], call: Call): Process[] {
  if (names.length === 0) return processes
  const findFitting = (texts: string[]): Set<number> =>
    call.has('m')
      ? matchPatterns(texts, names, [], call)
      : new Set(texts.flatMap((text, index) => (names.includes(text) ? [index] : [])))
  return matchNames(processes, findFitting, call)
}
