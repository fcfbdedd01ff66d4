// The caller as a Node that its wrapper started sees it: with the same folder, variables and descriptors.
import { fstatSync, lstatSync, readFileSync, readlinkSync, statSync } from 'node:fs'
import { attempt } from '../../base/attempt.js'
import { toPath } from '../../base/bytes.js'
import { readEnvironment } from '../own-bytes.js'
import { giveUp, type Caller } from '../wrapper/caller.js'

// If standard input is a socket, it can't be opened by its name.
const input = '/dev/stdin'

export const ownCaller: Caller = {
  variable: name =>
    readEnvironment()
      .find(entry => entry.startsWith(`${name}=`))
      ?.slice(name.length + 1),
  listEnvironment: readEnvironment,
  stat: path =>
    attempt(() => (path === input ? fstatSync(0, { bigint: true }) : statSync(toPath(path), { bigint: true }))),
  statLink: path => attempt(() => lstatSync(toPath(path), { bigint: true })),
  readLink: path => attempt(() => readlinkSync(toPath(path), 'latin1')),
  readFile: path => attempt(() => readFileSync(path === input ? 0 : toPath(path))),
  // A model that wants it has `runInNode`, which streams it instead.
  takeInput: giveUp,
  now: Date.now,
  random: Math.random,
  requireOwnProcess: () => {},
}
