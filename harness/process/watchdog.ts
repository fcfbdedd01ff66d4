// Cleans up after a shport that is killed outright. A shell waits on a pipe, which ends however shport ends.
import { spawn, type ChildProcess } from 'node:child_process'
import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { orElse } from '../../base/file-system.js'
import type { Workspace } from '../host/workspace.js'

// A short command is over before this, and does not pay for the shell.
const delayMs = 250

// The first line of descriptor 3 lists the process groups that are running.
// That is a file, since a pipe would wake the shell at each change.
const script = `
read -r nothing
read -r groups <&3
for group in $groups; do kill -s TERM -- "$group"; done
sleep 2
for group in $groups; do kill -s KILL -- "$group"; done
rm -rf "$1"
`

export class Watchdog {
  readonly #leaders = new Set<number>()
  #shell: ChildProcess | undefined
  #list: number | undefined

  static of(workspace: Workspace): Watchdog {
    return workspace.once('watchdog', () => new Watchdog(workspace))
  }

  private constructor(workspace: Workspace) {
    // A run does not need its watchdog, so that one's errors are passed over.
    const timer = setTimeout(() => orElse(() => this.#start(workspace.root), undefined), delayMs)
    workspace.onClose(() => {
      clearTimeout(timer)
      this.#shell?.kill('SIGKILL')
      if (this.#list !== undefined) closeSync(this.#list)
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

  #start(folder: string): void {
    this.#list = openSync(join(folder, 'running'), 'w+')
    this.#tell()
    this.#shell = spawn('/bin/sh', ['-c', script, 'shport-watchdog', folder], {
      cwd: '/',
      env: { PATH: process.env.PATH },
      stdio: ['pipe', 'ignore', 'ignore', this.#list],
      detached: true,
    })
    for (const emitter of [this.#shell, this.#shell.stdin]) emitter?.on('error', () => {})
  }

  #tell(): void {
    const list = this.#list
    if (list !== undefined)
      orElse(() => writeSync(list, `${[...this.#leaders].map(leader => -leader).join(' ')}\n`, 0), 0)
  }
}
