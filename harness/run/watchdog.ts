// Cleans up after a shport that is killed outright. A shell waits on a pipe, which ends however shport ends.
import { spawn, type ChildProcess } from 'node:child_process'
import type { Workspace } from '../workspace.js'

// A short command is over before this, and does not pay for the shell.
const delayMs = 250

// Each line lists the process groups that are running.
const script = `
while read -r line; do groups=$line; done
for group in $groups; do kill -s TERM -- "$group"; done
sleep 2
for group in $groups; do kill -s KILL -- "$group"; done
rm -rf "$1"
`

export class Watchdog {
  readonly #leaders = new Set<number>()
  #shell: ChildProcess | undefined

  static of(workspace: Workspace): Watchdog {
    return workspace.once('watchdog', () => new Watchdog(workspace))
  }

  private constructor(workspace: Workspace) {
    const timer = setTimeout(() => this.#start(workspace.root), delayMs)
    workspace.onClose(() => {
      clearTimeout(timer)
      this.#shell?.kill('SIGKILL')
    })
  }

  /** Answers with a function to call when the group has ended. */
  watch(leader: number): () => void {
    this.#leaders.add(leader)
    this.#tell()
    return () => {
      this.#leaders.delete(leader)
      this.#tell()
    }
  }

  /** A run does not need its watchdog, so that one's errors are passed over. */
  #start(folder: string): void {
    try {
      this.#shell = spawn('/bin/sh', ['-c', script, 'shport-watchdog', folder], { cwd: '/', env: { PATH: process.env.PATH }, stdio: ['pipe', 'ignore', 'ignore'], detached: true })
    } catch {
      return
    }
    for (const emitter of [this.#shell, this.#shell.stdin]) emitter?.on('error', () => {})
    this.#tell()
  }

  #tell(): void {
    this.#shell?.stdin?.write(`${[...this.#leaders].map(leader => -leader).join(' ')}\n`)
  }
}
