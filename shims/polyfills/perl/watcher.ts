// The thread that starts Perl's commands, sees them end, and keeps its alarm.
import { spawn } from 'node:child_process'
import { writeSync } from 'node:fs'
import { constants } from 'node:os'
import { workerData } from 'node:worker_threads'
import { fromBytes, toBytes } from '../../bytes.js'
import type { News, Request, WatcherLink } from './children.js'

const { port, counter } = workerData as WatcherLink
let alarm: NodeJS.Timeout | undefined

port.on('message', (request: Request) => {
  if (request.type === 'start') return start(request)
  clearTimeout(alarm)
  if (request.ms === 0) return
  alarm = setTimeout(() => {
    writeSync(2, request.message)
    process.kill(process.pid, 'SIGALRM')
  }, Math.min(request.ms, 2 ** 31 - 1))
})

function start({ program, words, environment, stdio }: Request & { type: 'start' }): void {
  const fail = ({ code = 'EINVAL' }: NodeJS.ErrnoException): void => tell({ type: 'failed', code: code.startsWith('ERR_') ? 'EINVAL' : code })
  const env = Object.fromEntries(environment.filter(isUtf8).map(entry => fromBytes(entry).split(/=(.*)/s).slice(0, 2))) as Record<string, string>
  const oddEntries = environment.filter(entry => !isUtf8(entry))
  try {
    const child = oddEntries.length === 0 && [program, ...words].every(isUtf8)
      ? spawn(fromBytes(program), words.slice(1).map(fromBytes), { argv0: fromBytes(words[0] ?? ''), env, stdio })
      : spawn('/bin/sh', ['-c', rebuildInShell(oddEntries, [program, ...words.slice(1)])], { env, stdio })
    const { pid } = child
    child.on('error', fail)
    if (pid === undefined) return
    tell({ type: 'started', pid })
    child.on('exit', (code, signal) => tell({ type: 'ended', pid, status: signal ? constants.signals[signal] : (code ?? 0) << 8 }))
  } catch (error) {
    fail(error as NodeJS.ErrnoException)
  }
}

function isUtf8(bytes: string): boolean {
  return toBytes(fromBytes(bytes)) === bytes
}

/** Node passes only UTF-8, so a shell has to make the other bytes. The dot keeps a last newline. */
function rebuildInShell(entries: readonly string[], words: readonly string[]): string {
  const make = (bytes: string): string => `_w=$(printf '${bytes.replace(/[^]/g, byte => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}.')`
  return [...entries.map(entry => `${make(entry)}; export "\${_w%.}"`), ...words.map(word => `${make(word)}; set -- "$@" "\${_w%.}"`), 'exec "$@"'].join('\n')
}

function tell(news: News): void {
  port.postMessage(news)
  Atomics.add(counter, 0, 1)
  Atomics.notify(counter, 0)
}
