// A machine on which nothing moves, for models that list its processes and disks. On the real one, two answers differ
// by chance, and whether an option shows depends on what else is running.
import { spawn } from 'node:child_process'
import { ownCaller } from '../../dist/shims/translator/own-caller.js'
import { executable, makeProject } from '../support/project.js'

/** Gives the `caller` and the `programs` of a call. */
export function makeStillMachine(t) {
  const files = describeProcesses(t)
  const readFile = path => (path.startsWith('/proc/') ? files.get(path) : ownCaller.readFile(path))
  // Its one disk is named for what was asked.
  const df = makeProject(t, { df: executable('#!/bin/sh\necho "ext4 9000000 4000000 5000000 4 5 $* /"\n') }).path('df')
  return {
    caller: { ...ownCaller, readFile, now: () => 0, random: () => 0.5, variable: () => undefined },
    programs: new Proxy({ df }, { get: (own, name) => own[name] ?? `/usr/bin/${name}` }),
  }
}

/** A model reads only of the ids that the real /proc lists. */
function holdProcessId(t) {
  const holder = spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] })
  holder.unref()
  t.teardown(() => holder.stdin.end())
  return holder.pid
}

/** The tool itself, which a model takes to be Node's parent; its ancestor; one that is set-user-id; and a zombie. */
function describeProcesses(t) {
  const processes = [
    { pid: process.ppid, parent: process.pid, name: 'tool', state: 'R', uid: 0, words: 'tool\0' },
    { pid: process.pid, parent: 0, name: 'a', state: 'S', uid: 0, words: 'a\0' },
    { pid: holdProcessId(t), parent: 0, name: 'AA', state: 'S', uid: 1, words: 'AA\0a\0' },
    { pid: holdProcessId(t), parent: 0, name: 'b', state: 'Z', uid: 0, words: '' },
  ]
  return new Map(
    processes.flatMap(({ pid, parent, name, state, uid, words }) => [
      [`/proc/${pid}/stat`, Buffer.from(`${pid} (${name}) ${state} ${parent}${' 0'.repeat(20)}`)],
      [`/proc/${pid}/status`, Buffer.from(`Uid: 0 ${uid}\nGid: 0 0\n`)],
      [`/proc/${pid}/cmdline`, Buffer.from(words)],
    ]),
  )
}
