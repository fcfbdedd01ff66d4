// Starts a shell on a platform, and asks it what it would run for each tool's name.
import { spawnSync } from 'node:child_process'
import { basename, isAbsolute } from 'node:path'
import { fromBytes, toBytes } from '../../base/bytes.js'
import { quoteCommand } from '../../base/shell-quote.js'
import { printable } from '../../base/text.js'
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'
import type { Platform } from './platform.js'
import { UnavailableError } from './unavailable.js'

export interface Inquiry {
  shell: string
  env: Readonly<Variables>
  tools: readonly string[]
  calls?: readonly Command[]
}

export interface Replies {
  /** By tool, what the shell would start: a path, or the bare name for something of its own. */
  found: Map<string, string>
  /** The lines in which the shell says what each tool is. */
  descriptions: string[]
  /** What the calls printed. */
  answers: string
}

// The replies have descriptors of their own, since a start-up file may print. Even echo may be absent, so none is used.
// A system has hundreds of names, so they are looked up while the calls run.
// A path may hold a newline but no colon, so the reply for ":" ends each tool's.
const lookUpTools = `LC_ALL=C
unalias -a || :
for tool do command -v "$tool" >&3 || :; command -v : >&3; command -V "$tool" >&4 || :; done &`
const escapeSequence = /\\x\[?([\da-f]{2})\]?|\\(.)/gi
const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
const limitMs = 120_000

export function askShell(platform: Platform, { shell, env, tools, calls = [] }: Inquiry): Replies {
  const script = [lookUpTools, ...calls.map(call => `${quoteCommand(call)} >&5 2>&5 || :`), 'wait'].join('\n')
  const [program, ...args] = platform.enter([shell, '-c', script, 'sh', ...tools], '/')
  // What a relative folder holds depends on where each test stands.
  const PATH = env.PATH?.split(':')
    .filter(folder => isAbsolute(folder))
    .join(':')
  const { status, signal, error, output } = spawnSync(program, args, {
    cwd: '/',
    env: { ...env, PATH, SHPORT_QUIRK_LOG: '', SHPORT_LIFTED: '' },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: limitMs,
    maxBuffer: Infinity,
  })
  // Despite its type, there is no output when the shell did not start.
  const read = (descriptor: number): string => (output as typeof output | null)?.[descriptor] ?? ''
  if (status !== 0) {
    const lastWords = read(2).trim().split('\n').at(-1)
    const cause = error?.message ?? (lastWords || `it ended with ${signal ?? status}`)
    throw new UnavailableError(platform.plan.name, printable(`its ${basename(shell)} does not work (${cause}).`))
  }
  const paths = read(3)
    .split(/\n?:\n/)
    .map(unquote)
  const found = new Map(tools.flatMap((tool, index) => (paths[index] ? [[tool, paths[index]] as const] : [])))
  return { found, descriptions: read(4).split('\n'), answers: read(5) }
}

/** ksh and mksh quote an awkward path: as 'a b', as 'it'\''s', or as $'it\'s \xc3\xa9'. */
function unquote(line: string): string {
  const escaped = /^\$'(.*)'$/.exec(line)?.[1]
  if (escaped === undefined) return /^'(.*)'$/s.exec(line)?.[1]?.replaceAll("'\\''", "'") ?? line
  const decode = (_: string, hex: string | undefined, character: string): string =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (controls[character] ?? character)
  return fromBytes(toBytes(escaped).replace(escapeSequence, decode))
}
