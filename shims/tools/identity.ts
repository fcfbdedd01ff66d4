// How a system names itself: uname, and what scripts call once uname has said Darwin or FreeBSD.
import { availableParallelism, totalmem } from 'node:os'
import type { ToolModel } from '../wrapper/model.js'

export const uname: ToolModel = {
  shell: ['uname'],
  variables: ({ identity, system }) => ({
    _s: identity?.system ?? '',
    _r: identity?.release ?? '',
    _v: identity?.version ?? '',
    _m: identity?.machine ?? '',
    _p: identity?.processor ?? '',
    _all: system === 'solaris' ? 'snrvmpi' : 'snrvm',
  }),
}

export const swVers: ToolModel = {
  program: 'sh',
  readsOwnArguments: ['macos'],
  shell: ['sw-vers'],
  variables: ({ release }) => ({
    _name: release.startsWith('10.') ? 'Mac OS X' : 'macOS',
    _release: release.replace(/\.0$/, ''),
  }),
}

export const sysctl: ToolModel = {
  program: 'sh',
  readsOwnArguments: ['macos', 'freebsd'],
  shell: ['sysctl'],
  variables: ({ identity }) => ({
    _processors: String(availableParallelism()),
    _memory: String(totalmem()),
    _s: identity?.system ?? '',
    _r: identity?.release ?? '',
  }),
}
