// What ps writes in each column.
import { totalmem } from 'node:os'
import { basename } from 'node:path'
import { formatTime } from '../../polyfills/time/format-time.js'
import type { SystemName } from '../../quirk.js'
import type { Call } from '../../wrapper/model.js'
import { loadCallerClock } from '../shared/clock.js'
import type { Accounts } from './accounts.js'
import { readProcFile, readVariables, type Process } from './table.js'

/** What is the same for every line. */
export interface View {
  call: Call
  accounts: Accounts
  showsOnlyName: boolean
  showsEnvironment: boolean
}

const pseudoTerminalMajor = 136
const noTerminal: Partial<Record<SystemName, string>> = { macos: '??', freebsd: '-', openbsd: '??' }

const fields = {
  pid: ({ pid }) => pid,
  parent: ({ parent }) => parent,
  group: ({ group }) => group,
  session: ({ session }) => session,
  terminalGroup: ({ terminalGroup }) => Math.max(terminalGroup, 0),
  nice: ({ nice }) => nice,
  threads: ({ threads }) => threads,
  uid: ({ uid }) => uid,
  gid: ({ gid }) => gid,
  realUid: ({ realUid }) => realUid,
  realGid: ({ realGid }) => realGid,
  user: ({ uid }, { accounts }) => accounts.name('passwd', uid),
  realUser: ({ realUid }, { accounts }) => accounts.name('passwd', realUid),
  groupName: ({ gid }, { accounts }) => accounts.name('group', gid),
  realGroupName: ({ realGid }, { accounts }) => accounts.name('group', realGid),
  virtualKilobytes: ({ virtualKilobytes }) => virtualKilobytes,
  residentKilobytes: ({ residentKilobytes }) => residentKilobytes,
  memoryShare: ({ residentKilobytes }) => ((residentKilobytes * 1024 * 100) / totalmem()).toFixed(1),
  processorShare: (process, { call }) => measureShare(process, call).toFixed(1),
  // Nothing runs in a jail.
  jailId: () => 0,
  wholeProcessorShare: (process, { call }) => Math.floor(measureShare(process, call)),
  time: ({ userTime, systemTime }) => writeTime(userTime + systemTime),
  userTime: ({ userTime }) => writeTime(userTime),
  systemTime: ({ systemTime }) => writeTime(systemTime),
  elapsed: (process, { call }) => writeElapsed(measureAge(process, call)),
  elapsedSeconds: (process, { call }) => Math.floor(measureAge(process, call)),
  shortStart: writeShortStart,
  longStart: (process, { call }) => writeStart(process, '%c', call),
  state: writeState,
  stateLetter: ({ state }) => state.toUpperCase(),
  terminal: (process, { call }) => nameTerminal(process, call),
  shortTerminal: (process, { call }) => `${nameTerminal(process, call).replace(/^(?:pts\/|tty)/, '')} `,
  name: (process, { call }) => writeName(process, call),
  firstWord: writeFirstWord,
  arguments: writeArguments,
  command: writeCommand,
} satisfies Record<string, (process: Process, view: View) => string | number>

export type Field = keyof typeof fields

export function writeField(field: Field, process: Process, view: View): string {
  return String(fields[field](process, view))
}

/** In percent, over its whole life. The real systems weigh the last minute. */
export function measureShare(process: Process, call: Call): number {
  return (process.userTime + process.systemTime) / Math.max(measureAge(process, call), 1)
}

/** In seconds. */
function measureAge({ start }: Process, call: Call): number {
  return Math.max(parseFloat(readProcFile('uptime', call)) - start / 100, 0)
}

function pad(number: number): string {
  return String(Math.floor(number)).padStart(2, '0')
}

function writeTime(hundredths: number): string {
  return `${Math.floor(hundredths / 6000)}:${pad((hundredths / 100) % 60)}.${pad(hundredths % 100)}`
}

function writeElapsed(seconds: number): string {
  const days = seconds >= 86_400 ? `${pad(seconds / 86_400)}-` : ''
  const hours = seconds >= 3600 ? `${pad((seconds / 3600) % 24)}:` : ''
  return `${days}${hours}${pad((seconds / 60) % 60)}:${pad(seconds % 60)}`
}

/** Scripts tell a process by its start, so that must not change from call to call. */
function writeStart({ start }: Process, format: string, call: Call): string {
  const boot = Number(/^btime (\d+)/m.exec(readProcFile('stat', call))?.[1])
  return formatTime(format, loadCallerClock(call).toLocal(boot + Math.floor(start / 100)))
}

function writeShortStart(process: Process, { call }: View): string {
  const days = measureAge(process, call) / 86_400
  const [today, thisWeek] = call.system === 'macos' ? ['%l:%M%p', '%a%I%p'] : ['%H:%M', '%a%H']
  return writeStart(process, days < 1 ? today : days < 7 ? thisWeek : '%e%b%y', call)
}

function writeState({ state, nice, pid, session, group, terminalGroup }: Process, { call }: View): string {
  const letter = state === 'D' && call.system === 'macos' ? 'U' : state.toUpperCase()
  const priority = nice < 0 ? '<' : nice > 0 ? 'N' : ''
  return letter + priority + (pid === session ? 's' : '') + (group === terminalGroup ? '+' : '')
}

/** A terminal keeps the host's name, so that it is found under /dev. */
function nameTerminal({ terminal }: Process, { system }: Call): string {
  if (terminal === 0) return noTerminal[system] ?? '?'
  const major = (terminal >> 8) & 0xfff
  const minor = (terminal & 0xff) | ((terminal >> 12) & 0xfff00)
  return major >= pseudoTerminalMajor ? `pts/${(major - pseudoTerminalMajor) * 256 + minor}` : `tty${minor}`
}

function writeName({ name, linuxName }: Process, call: Call): string {
  if (!name.startsWith(linuxName)) call.shows('process/named-for-interpreter')
  return name.slice(0, call.system === 'macos' ? 16 : 19)
}

function writeFirstWord(process: Process, view: View): string {
  const [word] = process.words
  if (word === undefined) return writeArguments(process, view)
  if (view.showsOnlyName) return basename(word)
  if (word.includes('/')) view.call.shows('ps/comm-is-a-path')
  if (!basename(word).startsWith(process.linuxName)) view.call.shows('process/named-for-interpreter')
  return word
}

function writeArguments(process: Process, { call, showsEnvironment }: View): string {
  if (process.state === 'Z') return '<defunct>'
  if (process.words.length === 0) return `(${process.name})`
  const variables = showsEnvironment && call.system === 'macos' ? readVariables(process, call) : []
  return makeVisible([...process.words, ...variables])
}

/** FreeBSD puts the environment before the command, and macOS after it. */
function writeCommand(process: Process, view: View): string {
  const { call, showsOnlyName, showsEnvironment } = view
  if (showsOnlyName) return call.system === 'macos' ? writeFirstWord(process, view) : writeName(process, call)
  const line = writeArguments(process, view)
  return showsEnvironment && call.system !== 'macos' ? `${makeVisible(readVariables(process, call))} ${line}` : line
}

function makeVisible(words: readonly string[]): string {
  return words.join(' ').replaceAll('\t', '\\011').replaceAll('\n', '\\012')
}
