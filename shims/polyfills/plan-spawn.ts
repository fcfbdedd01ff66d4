// Node starts a program only with UTF-8, and with no signal ignored. For anything else a shell goes first.
import { cutAtNul, fromBytes, isUtf8 } from '../../base/bytes.js'
import { quote } from '../../base/shell-quote.js'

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
  const env = Object.fromEntries(
    entries.filter(isUtf8).map(entry => fromBytes(entry).split(/=(.*)/s).slice(0, 2)),
  ) as Record<string, string>
  const oddEntries = entries.filter(entry => !isUtf8(entry))
  if (oddEntries.length + ignoredSignals.length === 0 && [program, name, ...args].every(isUtf8)) {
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
    ...[program, ...args].map(word =>
      isUtf8(word) ? `set -- "$@" ${quote(fromBytes(word))}` : `${rebuild(word)}; set -- "$@" "\${_w%.}"`,
    ),
    'exec "$@"',
  ]
  return { file: '/bin/sh', args: ['-c', script.join('\n')], options: { env }, isThroughShell: true }
}

/** Shell code that puts the bytes in $_w, with a dot to keep a last newline. */
function rebuild(bytes: string): string {
  return `_w=$(printf '${bytes.replace(/[^]/g, byte => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}.')`
}
