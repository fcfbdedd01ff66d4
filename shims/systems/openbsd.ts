// OpenBSD.
import type { System } from './system.js'

export const openbsd: System = {
  name: 'openbsd',
  label: 'OpenBSD',
  description: 'the tools of OpenBSD 7',
  release: '7.8.0',
  shells: ['mksh', 'dash'],
  identify: () => ({
    system: 'OpenBSD',
    release: '7.8',
    version: 'GENERIC.MP#1',
    machine: 'amd64',
    processor: 'amd64',
    ostype: 'openbsd7.8',
  }),
  absent: [],
  evidence: 'General knowledge of its name and shell. Nothing ran on it.',
  notSimulated: ["its tools, which are the host's"],
}
