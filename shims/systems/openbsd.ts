// OpenBSD 7.9.
import { openbsdLayout } from './openbsd-layout.js'
import type { System } from './system.js'

export const openbsd: System = {
  name: 'openbsd',
  label: 'OpenBSD',
  description: 'the tools of OpenBSD 7.9',
  release: '7.9.0',
  shells: ['lksh', 'mksh'],
  shellFamily: 'pdksh',
  kornShells: ['lksh', 'mksh'],
  identify: () => ({
    system: 'OpenBSD',
    release: '7.9',
    version: 'GENERIC.MP#1',
    machine: 'amd64',
    processor: 'amd64',
    ostype: 'openbsd7.9',
  }),
  layout: openbsdLayout,
  absent: [
    { tools: 'pathchk sum', source: "OpenBSD's list of files of 2026" },
    { tools: 'gdate gfind ggrep gsed gtar', isDeliberate: true, source: 'these are packages' },
  ],
  evidence:
    "OpenBSD's list of files of 2026, and its sources and manuals of the dates that each fact gives. " +
    'Its sh was compared with oksh 7.9 on Linux. Nothing ran on OpenBSD.',
  notSimulated: [
    "its sh's messages and numbers of signals, and its refusal of mksh's syntax in code that is read from a " +
      'pipe or put together for eval',
    'its own programs for running the system, such as pkg_add, rcctl and doas, which decline every call',
    "the compiler, and the other programs with no model, which are the host's",
    '/proc and /sys, which the shell and compiled programs still see',
  ],
}
