// ENVIRON, and the environment that commands get.
import { strikes } from './dialect.js'
import { currentHost } from './host.js'
import { Table, toKey } from './table.js'
import { InputText, toText } from './values.js'

export class Environment {
  #table: Table | undefined

  get table(): Table {
    if (this.#table) return this.#table
    this.#table = new Table()
    for (const entry of currentHost().listEnvironment()) {
      const [name, value = ''] = entry.split(/=(.*)/s)
      this.#table.set(toKey(name), new InputText(value))
    }
    return this.#table
  }

  /** Each is NAME=VALUE. As in gawk, commands see what the program did to ENVIRON. */
  listForCommand(): string[] {
    const given = currentHost().listEnvironment()
    if (!this.#table) return given
    const current = [...this.#table.entries()].map(([name, value]) => `${name}=${toText(value)}`)
    const hasChanged = summarize(current) !== summarize(given)
    return hasChanged && !strikes('environ-is-a-copy') ? current : given
  }
}

/** Merely reading a variable that is not set adds an empty one, so those don't count. */
function summarize(entries: readonly string[]): string {
  return entries
    .filter(entry => !/^[^=]*=$/.test(entry))
    .sort()
    .join('\0')
}
