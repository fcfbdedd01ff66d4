// FreeBSD 15.
import { freebsdLayout } from './freebsd-layout.js'
import type { System } from './system.js'

export const freebsd: System = {
  name: 'freebsd',
  label: 'FreeBSD',
  description: 'the tools of FreeBSD 15',
  release: '15.1.0',
  shells: ['bash'],
  shellFamily: 'ash',
  identify: () => ({
    system: 'FreeBSD',
    release: '15.1-RELEASE',
    version: 'FreeBSD 15.1-RELEASE GENERIC',
    machine: 'amd64',
    processor: 'amd64',
    ostype: 'freebsd15.1',
  }),
  layout: freebsdLayout,
  absent: [
    { tools: 'zipinfo', source: 'reports on the Git mailing list' },
    { tools: 'gdate gfind ggrep gsed gtar', isDeliberate: true, source: 'these are packages' },
  ],
  evidence:
    "FreeBSD 15.1's sources as chimerautils carries them, read and run on Linux. Nothing ran on a FreeBSD kernel.",
  notSimulated: [
    "its sh's messages, and its refusal of bash's syntax in code that is read from a pipe or put together for eval",
    'its own programs for running the system, such as pkg, service and jail, which decline every call',
    "the compiler, and the other programs with no model, which are the host's",
    '/proc and /sys, which the shell and compiled programs still see',
    "a login's BLOCKSIZE=K",
  ],
}
