// NetBSD 11.
import { netbsdLayout } from './netbsd-layout.js'
import type { System } from './system.js'

export const netbsd: System = {
  name: 'netbsd',
  label: 'NetBSD',
  description: 'the tools of NetBSD 11',
  release: '11.0.0',
  shells: ['bash'],
  shellFamily: 'ash',
  kornShells: ['lksh', 'mksh'],
  identify: () => ({
    system: 'NetBSD',
    release: '11.0',
    version: 'NetBSD 11.0 (GENERIC) #0',
    machine: 'amd64',
    processor: 'x86_64',
    ostype: 'netbsd',
  }),
  layout: netbsdLayout,
  absent: [{ tools: 'gdate gfind ggrep gsed gtar', isDeliberate: true, source: 'these are packages' }],
  evidence:
    "NetBSD's list of files of October 2026, which may have a few programs that 11.0 lacks, and its sources " +
    'and manuals of the dates that each fact gives. Nothing ran on NetBSD.',
  notSimulated: [
    "its sh's messages, and its refusal of bash's syntax in code that is read from a pipe or put together for eval",
    'its own programs for running the system, such as pkg_add and service, which decline every call',
    "the compiler, and the other programs with no model, which are the host's",
    '/proc and /sys, which the shell and compiled programs still see',
  ],
}
