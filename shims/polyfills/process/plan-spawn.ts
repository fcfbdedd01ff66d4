// Node starts a program only with UTF-8, and with no signal ignored. For anything else a shell goes first.
import { cutAtNul, fromBytes, isUtf8 } from '../../../base/bytes.js'
import { quote } from '../../../base/shell-quote.js'

/** Every string holds one byte in each character. */
export interface ProgramStart {
  program: string
  /** From the name that the program sees as its own. */
  words: readonly string[]
  /** NAME=VALUE */
  environment: readonly string[]
  ignoredSignals?: readonly string[]
}

export interface SpawnPlan {
  file: string
  args: string[]
  options: { argv0?: string; env: Record<string, string> }
  isThroughShell: boolean
}

export function planSpawn({ program, words, environment, ignoredSignals = [] }: ProgramStart): SpawnPlan {
  const [name = '', ...args] = words.map(cutAtNul)
  const entries = environment.map(cutAtNul)
  const env = Object.fromEntries(entries.filter(isUtf8).map(splitEntry))
  const oddEntries = entries.filter(entry => !isUtf8(entry))
  const isAllUtf8 = oddEntries.length === 0 && [program, name, ...args].every(isUtf8)
  if (isAllUtf8 && ignoredSignals.length === 0) {
    return {
      file: fromBytes(program),
      args: args.map(fromBytes),
      options: { argv0: fromBytes(name), env },
      isThroughShell: false,
    }
  }
  const script = [
    ...ignoredSignals.map(signal => `trap '' ${signal}`),
    ...oddEntries.map(entry => `${rebuild(entry)}; export "\${_w%.}"`),
    ...[program, ...args].map(appendWord),
    'exec "$@"',
  ]
  return { file: '/bin/sh', args: ['-c', script.join('\n')], options: { env }, isThroughShell: true }
}

function splitEntry(entry: string): [string, string] {
  return fromBytes(entry).split(/=(.*)/s, 2) as [string, string]
}

function appendWord(word: string): string {
  return isUtf8(word) ? `set -- "$@" ${quote(fromBytes(word))}` : `${rebuild(word)}; set -- "$@" "\${_w%.}"`
}

/** Shell code that puts the bytes in $_w, with a dot to keep a last newline. */
function rebuild(bytes: string): string {
  const escaped = bytes.replace(/[^]/g, byte => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)
  return `_w=$(printf '${escaped}.')`
}
