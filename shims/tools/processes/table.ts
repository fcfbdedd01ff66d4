// The processes, from /proc, as they would look if no wrapper stood between a script and its tools.
// eslint-disable-next-line no-restricted-imports -- used only after requireOwnProcess
import { readdirSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { fromBytes } from '../../../base/bytes.js'
import { decline, type Context } from '../../wrapper/model.js'

export interface Process {
  pid: number
  parent: number
  group: number
  session: number
  /** A device number, or 0 for none. */
  terminal: number
  /** The group in that terminal's foreground. */
  terminalGroup: number
  /** Linux's letter. */
  state: string
  nice: number
  threads: number
  /** Each time is in hundredths of a second. The start counts from the boot. */
  userTime: number
  systemTime: number
  start: number
  virtualKilobytes: number
  residentKilobytes: number
  uid: number
  realUid: number
  gid: number
  realGid: number
  /** Its arguments, from the name that it was started by. A zombie has none. */
  words: string[]
  /** The name of its program's file. For a script, that is the interpreter's. */
  name: string
  /** What Linux calls it: for a script, the script's name. */
  linuxName: string
}

export interface ProcessTable {
  /** By their ids. */
  all: Process[]
  /** The one that stands for the tool that asks. */
  self: Process
}

export const wordSeparator = '\x1f'

const shownVariable = '_shport_shown='
const kernelThreadFlag = 0x200000
const longestLinuxName = 15
const translatorScript = '/bundle/translator/main.js'

/** Only a child of the wrapper can tell which process the wrapper is. */
export function readProcessTable(context: Context): ProcessTable {
  context.caller.requireOwnProcess()
  // eslint-disable-next-line no-restricted-globals -- this is now the wrapper's child
  const self = readProcess(process.ppid, context) ?? decline('the list of processes')
  const ids = readdirSync('/proc').filter(name => /^\d+$/.test(name))
  const all = ids.flatMap(id => readProcess(Number(id), context) ?? [])
  return { all: all.sort((a, b) => a.pid - b.pid), self }
}

/** Undefined if there is none, or it is the kernel's, or it only translates a call. */
export function readProcess(pid: number, context: Context): Process | undefined {
  const [, linuxName, rest] = /^\d+ \((.*)\) (.*)/s.exec(readProcFile(`${pid}/stat`, context)) ?? []
  if (linuxName === undefined || rest === undefined) return undefined
  const fields = rest.split(' ')
  // As proc(5) numbers them.
  const field = (number: number): number => Number(fields[number - 3])
  const status = readProcFile(`${pid}/status`, context)
  const readNumbers = (label: string): number[] =>
    new RegExp(`^${label}:(.*)`, 'm').exec(status)?.[1]?.match(/\d+/g)?.map(Number) ?? []
  const [realUid, uid] = readNumbers('Uid')
  const [realGid = 0, gid = 0] = readNumbers('Gid')
  const given = splitList(readProcFile(`${pid}/cmdline`, context))
  const shown = given[1] === '--norc' ? readShownWords(pid, context) : undefined
  const shownName = shown && basename(shown[0] ?? '')
  const words = shown ?? unwrap(given, linuxName, context)
  if (!words || realUid === undefined || uid === undefined || field(9) & kernelThreadFlag) return undefined
  return {
    pid,
    parent: field(4),
    group: field(5),
    session: field(6),
    terminal: field(7),
    terminalGroup: field(8),
    state: fields[0] ?? '',
    nice: field(19),
    threads: field(20),
    userTime: field(14),
    systemTime: field(15),
    start: field(22),
    virtualKilobytes: Math.floor(field(23) / 1024),
    residentKilobytes: readNumbers('VmRSS')[0] ?? 0,
    uid,
    realUid,
    gid,
    realGid,
    words,
    name: shownName ?? findName(linuxName, words),
    linuxName: shownName ?? linuxName,
  }
}

export function listAncestors({ all, self }: ProcessTable): Process[] {
  const byId = new Map(all.map(process => [process.pid, process]))
  const ancestors: Process[] = []
  for (let next = byId.get(self.parent); next && !ancestors.includes(next); next = byId.get(next.parent)) {
    ancestors.push(next)
  }
  return ancestors
}

export function readVariables({ pid }: Process, context: Context): string[] {
  return splitList(readProcFile(`${pid}/environ`, context))
}

/** Empty once the process has gone. */
export function readProcFile(path: string, { caller }: Context): string {
  return caller.readFile(`/proc/${path}`)?.toString('latin1') ?? ''
}

function splitList(text: string): string[] {
  return text === '' ? [] : text.replace(/\0+$/, '').split('\0')
}

/** The bash that plays macOS's has options of its own, and may read an edited copy, so its wrapper leaves the words. */
function readShownWords(pid: number, context: Context): string[] | undefined {
  const entry = splitList(readProcFile(`${pid}/environ`, context)).find(entry => entry.startsWith(shownVariable))
  return entry?.slice(shownVariable.length).split(wordSeparator)
}

function unwrap(words: string[], linuxName: string, { programs }: Context): string[] | undefined {
  const [first, second = '', mode, facts = ''] = words
  if (first === undefined) return []
  if (second.endsWith(translatorScript)) {
    return mode === 'run' ? [/"tool":"([^"]*)"/.exec(facts)?.[1] ?? first, ...words.slice(4)] : undefined
  }
  const [script = '', ...scriptArgs] = words.slice(second === '-p' ? 2 : 1)
  const isWrappersShell = [programs.sh, programs.bash].includes(fromBytes(first))
  if (isWrappersShell && givesName(script, linuxName)) return [basename(script), ...scriptArgs]
  // The host's programs are started from the platform's own folder.
  const ownFolder = `${dirname(dirname(programs.cat ?? '/usr/bin/cat'))}/`
  const name = fromBytes(first).startsWith(ownFolder) ? basename(first) : first
  if (name !== first && name === 'ash') return ['sh', ...restoreAshArguments(words.slice(1))]
  return [name, ...words.slice(second === '-O' && mode === 'xpg_echo' ? 3 : 1)]
}

/** The bash that plays FreeBSD's sh has options of its own, and may read a script's edited copy through eval. */
function restoreAshArguments(args: string[]): string[] {
  const given = args.slice(args[0] === '--rcfile' ? 2 : 1)
  const reading = given.findIndex(word => /^eval ".*\$\(<.*\)"$/.test(word))
  if (reading > 0) return given.toSpliced(reading - 1, 2)
  const end = given.indexOf('--')
  return end >= 0 && given.slice(0, end).every(word => word.startsWith('-')) ? given.toSpliced(end, 1) : given
}

function findName(linuxName: string, words: readonly string[]): string {
  // A #! line puts the interpreter, and at most one option, before the script.
  const isAmongWords = words.slice(0, 3).some(word => givesName(word, linuxName))
  // These stand in under other names: for FreeBSD's sh, and for a copy of sleep's wrapper.
  const isStandIn = linuxName === 'ash' || linuxName === 'sleep'
  return words[0] !== undefined && (isAmongWords || isStandIn) ? basename(words[0]) : linuxName
}

function givesName(path: string, linuxName: string): boolean {
  return basename(path).slice(0, longestLinuxName) === linuxName
}
