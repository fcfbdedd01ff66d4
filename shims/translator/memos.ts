// Suites make the same few calls again and again. A reply that depends only on the arguments and on variables is left
// where the wrapper looks before it asks. A memo is a sh file for the calls of one tool that have the same size.
import { renameSync, writeFileSync } from 'node:fs'
import { quote } from '../../base/shell-quote.js'

// A wrapper reads all of a memo, which must stay cheaper than asking.
const longestMemo = 8 * 1024
const mostCallsKept = 20_000

export interface LastingReply {
  args: readonly string[]
  /** Undefined for one that was not set. */
  variables: ReadonlyMap<string, string | undefined>
  code: string
}

export class Memos {
  readonly #texts = new Map<string, string>()
  readonly #timesSeen = new Map<string, number>()

  constructor(private readonly desk: string) {}

  /** A reply is written down the second time, since most calls that come once never come again. */
  remember(name: string, reply: LastingReply): void {
    const line = `${spellCondition(reply)} && _shport_code=${quote(reply.code)} && return\n`
    const text = (this.#texts.get(name) ?? '') + line
    if (text.length > longestMemo || this.#count(name + line) !== 2) return
    this.#texts.set(name, text)
    // No wrapper may read half of one.
    writeFileSync(`${this.desk}/draft`, text, 'latin1')
    renameSync(`${this.desk}/draft`, `${this.desk}/${name}`)
  }

  #count(call: string): number {
    if (this.#timesSeen.size >= mostCallsKept) this.#timesSeen.clear()
    const times = (this.#timesSeen.get(call) ?? 0) + 1
    this.#timesSeen.set(call, times)
    return times
  }
}

function spellCondition({ args, variables }: LastingReply): string {
  const isEqual = (expansion: string, text: string): string => `test "${expansion}" = ${quote(text)}`
  return [
    isEqual('$#', String(args.length)),
    ...args.map((word, index) => isEqual(`\${${index + 1}}`, word)),
    ...[...variables].map(([name, value]) => isEqual(`\${${name}+=$${name}}`, value === undefined ? '' : `=${value}`)),
  ].join(' && ')
}
