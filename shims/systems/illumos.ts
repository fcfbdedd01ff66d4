// illumos.
import type { System } from './system.js'

export const illumos: System = {
  name: 'illumos',
  label: 'illumos',
  description: 'the tools of illumos, as OmniOS ships it',
  release: '5.11.0',
  shells: ['ksh93'],
  identify: () => ({
    system: 'SunOS',
    release: '5.11',
    version: 'omnios',
    machine: 'i86pc',
    processor: 'i386',
    ostype: 'solaris2.11',
  }),
  absent: [],
  evidence: 'General knowledge of its name and shell. Nothing ran on it.',
  notSimulated: ["its tools, which are the host's"],
}
