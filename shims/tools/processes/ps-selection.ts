// Which processes ps lists, and in what order.
import { decline, Refusal, type Call } from '../../wrapper/model.js'
import type { Option } from '../../wrapper/options.js'
import type { Accounts, Database } from './accounts.js'
import { measureShare } from './ps-fields.js'
import { declineIfSleepWasRenamed } from './renamed-sleep.js'
import { readProcess, readProcessTable, readProcFile, type Process } from './table.js'

/** The options that choose by a list of users or groups. */
const selectors: readonly { option: string; field: keyof Process; database?: Database }[] = [
  { option: 'G', field: 'realGid', database: 'group' },
  { option: 'U', field: 'realUid', database: 'passwd' },
  { option: 'u', field: 'uid', database: 'passwd' },
  { option: 'g', field: 'group' },
]

export function selectProcesses(options: readonly Option[], accounts: Accounts, call: Call): Process[] {
  if (readProcFile('uptime', call) === '') decline('the list of processes')
  const has = (letters: string): boolean => options.some(({ name }) => letters.includes(name))
  const ids = readIds(options, 'p', undefined, accounts)
  const lists = selectors
    .map(({ option, field, database }) => ({ field, wanted: readIds(options, option, database, accounts) }))
    .filter(({ wanted }) => wanted.length > 0)
  // This is the common call, and it needs no list of all.
  if (ids.length > 0 && lists.length === 0 && !has('Aa')) {
    return sortProcesses(
      [...new Set(ids)].flatMap(pid => readProcess(pid, call) ?? []),
      options,
      call,
    )
  }

  const table = readProcessTable(call)
  declineIfSleepWasRenamed(table, call)
  const { all, self } = table
  const lastWord = options.findLast(({ name }) => 'AxX'.includes(name))
  const needsTerminal = lastWord ? lastWord.name === 'X' : lists.length === 0
  // A script that is started by hand has a terminal, so the caller's session counts as having one.
  const hasTerminal = ({ terminal, session }: Process): boolean => terminal !== 0 || session === self.session
  const isWanted = (process: Process): boolean =>
    lists.length > 0
      ? lists.some(({ field, wanted }) => wanted.includes(Number(process[field])))
      : process.uid === self.uid
  const isChosen = (process: Process): boolean =>
    ids.includes(process.pid) || ((has('Aa') || isWanted(process)) && (!needsTerminal || hasTerminal(process)))
  return sortProcesses(all.filter(isChosen), options, call)
}

function readIds(
  options: readonly Option[],
  option: string,
  database: Database | undefined,
  accounts: Accounts,
): number[] {
  const words = options.flatMap(({ name, value }) => (name === option && value !== undefined ? splitList(value) : []))
  return words.map(word => {
    const id = database ? accounts.id(database, word) : /^\d+$/.exec(word)?.[0]
    if (id !== undefined) return Number(id)
    if (word === '') throw new Refusal('Invalid (zero-length) process id')
    throw new Refusal(
      database ? `No ${database === 'group' ? 'group' : 'user'} named '${word}'` : `Invalid process id: ${word}`,
    )
  })
}

function splitList(text: string): string[] {
  return text.replace(/^[ \t]+|[ \t]*,?[ \t]*$/g, '').split(/[ \t]*,[ \t]*|[ \t]+/)
}

function sortProcesses(processes: Process[], options: readonly Option[], call: Call): Process[] {
  const order = options.findLast(({ name, value }) => 'mru'.includes(name) && value === undefined)?.name
  const weigh = (process: Process): number =>
    order === undefined ? 0 : order === 'm' ? process.residentKilobytes : measureShare(process, call)
  const weights = new Map(processes.map(process => [process, weigh(process)]))
  return processes.sort(
    (a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0) || a.terminal - b.terminal || a.pid - b.pid,
  )
}
