// pgrep and pkill, which are one program.
import { bsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../../wrapper/model.js'
import { readSignal, signalNames, signalNumbersQuirk, signalProcess } from '../shared/signals.js'
import { Accounts, type Database } from './accounts.js'
import { matchNames, matchPatterns, nameProcess, scriptNameQuirk } from './matching.js'
import { declineIfSleepWasRenamed } from './renamed-sleep.js'
import { listAncestors, readProcessTable, type Process, type ProcessTable } from './table.js'

const appleSource = 'Apple adv_cmds-158 to 237, pkill'
const freebsdSource = "FreeBSD's bin/pkill, as Apple's adv_cmds-237 has it"

/** `own` has the options that only one of the two takes, on macOS and on FreeBSD. */
function describe(own: { macos: string; freebsd: string }): ToolModel {
  return {
    grammars: {
      macos: { short: `DF:G:LP:U:afg:ilnot:u:vx${own.macos}`, usageStatus: 2, source: appleSource },
      freebsd: { short: `DF:G:LM:N:P:U:ac:fg:ij:lnos:t:u:vx${own.freebsd}`, usageStatus: 2, source: freebsdSource },
    },
    effects: { translated: 'F G P U a c d f g i l n o q s u v x' },
    insteadOf: { '-c': 'Count the lines with wc -l.', '-e': 'List the processes with pgrep first.' },
    quirks: [
      scriptNameQuirk,
      signalNumbersQuirk,
      {
        id: 'pgrep/leaves-out-ancestors',
        on: bsd,
        source: appleSource,
        explanation: "{system}'s pgrep and pkill leave out the processes that they descend from.",
        portable: 'Use ps to find the script itself, or its callers.',
      },
      {
        id: 'pgrep/a-adds-ancestors',
        on: bsd,
        source: appleSource,
        explanation: "With -a, {system}'s pgrep takes in its own ancestors, and does not print the command lines.",
        portable: 'Pass the process ids to ps -o pid= -o args= -p.',
      },
      {
        id: 'pgrep/c-takes-a-class',
        on: { freebsd: '*' },
        source: freebsdSource,
        explanation: "{system}'s pgrep -c does not count: it takes the next word as a login class.",
        portable: 'Count the lines with wc -l.',
      },
    ],
    uses: ['getent'],
  }
}

export const pgrep: ToolModel = { ...describe({ macos: 'd:q', freebsd: 'd:qS' }), translate: list }

export const pkill: ToolModel = {
  ...describe({ macos: 'I', freebsd: 'I' }),
  prepare: args => (findSignal(args) === undefined ? args : args.slice(1)),
  translate: signal,
}

const criteria = [...'FGPUcgnosu']

function list(call: Call): string {
  if (call.has('a') && !call.has('l', 'q')) call.shows('pgrep/a-adds-ancestors')
  const chosen = choose(call)
  if (chosen.length === 0) return 'exit 1'
  if (call.has('q')) return ':'
  const label = (process: Process): string => (call.has('f') ? writeLine(process) : nameProcess(process, call))
  const lines = chosen.map(process => (call.has('l') ? `${process.pid} ${label(process)}` : process.pid))
  return print(`${lines.join(call.value('d') ?? '\n')}\n`)
}

/** It succeeds if any process got the signal. */
function signal(call: Call): string {
  const word = findSignal(call.args) ?? 'TERM'
  const name = readSignal(word, call) ?? decline(`the signal ${word}`)
  const steps = choose(call).map(({ pid }) => {
    const notice = call.has('l') ? print(`kill -${signalNames.indexOf(name)} ${pid}\n`) : ':'
    // One that has ended meanwhile is no news.
    return `${notice}
if test -d /proc/${pid}
then
	_shport_status=0
	${signalProcess(name, pid, `pkill: signalling pid ${pid}`)}
	test $_shport_status != 0 || _shport_result=0
fi`
  })
  return ['_shport_result=1', ...steps, 'exit $_shport_result'].join('\n')
}

/** Only the first argument can be a signal. */
function findSignal([first = '']: readonly string[]): string | undefined {
  const word = first.slice(1)
  const isSignal = /^\d+$/.test(word) || signalNames.includes(word.toUpperCase().replace(/^SIG/, ''))
  return first.startsWith('-') && isSignal ? word : undefined
}

function choose(call: Call): Process[] {
  if (call.operands.length === 0 && !call.has(...criteria)) {
    throw new Refusal(`usage: ${call.tool} [-filnovx] [-F pidfile] [-P ppid] [-u euid] pattern ...`, 2)
  }
  if (call.has('n') && call.has('o')) throw new Refusal('Options -n and -o are mutually exclusive', 3)
  const table = readProcessTable(call)
  const others = table.all.filter(({ pid }) => pid !== table.self.pid)
  const fitting = matchOperands(others.filter(readCriteria(call, table)), call)
  const ancestors = call.has('a') ? [] : listAncestors(table)
  const kept = fitting.filter(process => !ancestors.includes(process))
  if (kept.length === 0 && call.operands.length > 0) declineIfSleepWasRenamed(table, call)
  if (kept.length < fitting.length) call.shows('pgrep/leaves-out-ancestors')
  const byAge = kept.toSorted((a, b) => a.start - b.start)
  const chosen = call.has('n') ? byAge.slice(-1) : call.has('o') ? byAge.slice(0, 1) : kept
  return call.has('v') ? others.filter(process => !chosen.includes(process)) : chosen
}

function matchOperands(processes: Process[], call: Call): Process[] {
  if (call.operands.length === 0) return processes
  const options = ['i', 'x'].filter(name => call.has(name)).map(name => `-${name}`)
  const findFitting = (texts: string[]): Set<number> => matchPatterns(texts, call.operands, options, call)
  if (!call.has('f')) return matchNames(processes, findFitting, call)
  const fitting = findFitting(processes.map(writeLine))
  return processes.filter((_, index) => fitting.has(index))
}

/** A process must be in the list of every option that is given. */
function readCriteria(call: Call, { self }: ProcessTable): (process: Process) => boolean {
  const accounts = new Accounts(call)
  const readList = (option: string, database?: Database): number[] =>
    call.options
      .flatMap(({ name, value = '' }) => (name === option ? value.split(',') : []))
      .map(word => {
        const id = database ? accounts.id(database, word) : /^\d+$/.exec(word)?.[0]
        if (id === undefined) throw new Refusal(`Unknown ${database ? nouns[database] : 'process'} \`${word}'`, 2)
        return Number(id)
      })
  const lists: [keyof Process, number[]][] = [
    ['pid', readPidFile(call)],
    ['parent', readList('P')],
    ['group', readList('g').map(id => id || self.group)],
    ['session', readList('s').map(id => id || self.session)],
    ['uid', readList('u', 'passwd')],
    ['realUid', readList('U', 'passwd')],
    ['realGid', readList('G', 'group')],
  ]
  if (call.has('c')) return matchClass(call)
  return process => lists.every(([field, ids]) => ids.length === 0 || ids.includes(Number(process[field])))
}

const nouns = { passwd: 'user', group: 'group' }

/** A new system has few classes, and a script that means GNU's -c names none of them. */
function matchClass(call: Call): () => boolean {
  if (/\b(?:default|daemon|root|staff|standard)\b/.test(call.value('c') ?? '')) decline('login classes')
  call.shows('pgrep/c-takes-a-class')
  return () => false
}

function readPidFile({ value, caller }: Call): number[] {
  const file = value('F')
  if (file === undefined) return []
  const text = caller.readFile(file)?.toString('latin1')
  if (text === undefined) throw new Refusal(`Cannot open pidfile \`${file}': No such file or directory`, 3)
  if (text === '') throw new Refusal(`Pidfile \`${file}' is empty`, 3)
  if (!/^\s*\d+(?:\s|$)/.test(text)) throw new Refusal(`Invalid pid in file \`${file}'`, 3)
  return [parseInt(text)]
}

function writeLine({ words, name }: Process): string {
  return words.join(' ') || name
}
