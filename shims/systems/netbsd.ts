// NetBSD.
import type { System } from './system.js'

export const netbsd: System = {
  name: 'netbsd',
  label: 'NetBSD',
  description: 'the tools of NetBSD 10',
  release: '10.1.0',
  shells: ['dash'],
  identify: () => ({
    system: 'NetBSD',
    release: '10.1',
    version: 'NetBSD 10.1 (GENERIC)',
    machine: 'amd64',
    processor: 'x86_64',
    ostype: 'netbsd',
  }),
  absent: [],
  evidence: 'General knowledge of its name and shell. Nothing ran on it.',
  notSimulated: ["its tools, which are the host's"],
}
