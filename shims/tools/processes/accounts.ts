// The names and numbers of users and groups.
import { spawnSync } from 'node:child_process'
import { fromBytes } from '../../../base/bytes.js'
import type { Context } from '../../wrapper/model.js'

export type Database = 'passwd' | 'group'

interface Account {
  name: string
  id: number
}

/** A model that uses this names getent in `uses`. */
export class Accounts {
  readonly #found = new Map<string, Account | undefined>()

  constructor(private readonly context: Context) {}

  /** One that has no name goes by its number. */
  name(database: Database, id: number): string {
    return this.#find(database, String(id))?.name ?? String(id)
  }

  /** Of a name, or of a number, which need not be anyone's. */
  id(database: Database, word: string): number | undefined {
    return /^\d+$/.test(word) ? Number(word) : this.#find(database, word)?.id
  }

  #find(database: Database, word: string): Account | undefined {
    const key = `${database} ${word}`
    if (!this.#found.has(key)) this.#found.set(key, this.#lookUp(database, word))
    return this.#found.get(key)
  }

  /** Not every account is in the file. */
  #lookUp(database: Database, word: string): Account | undefined {
    const { caller, programs } = this.context
    const listed = findEntry(caller.readFile(`/etc/${database}`)?.toString('latin1') ?? '', word)
    if (listed || !programs.getent) return listed
    caller.requireOwnProcess()
    return findEntry(spawnSync(programs.getent, ['--', database, fromBytes(word)], { encoding: 'latin1' }).stdout, word)
  }
}

function findEntry(text: string, word: string): Account | undefined {
  const entries = text.split('\n').map(line => line.split(':'))
  const [name, , id] = entries.find(([name, , id]) => name === word || id === word) ?? []
  return name === undefined ? undefined : { name, id: Number(id) }
}
