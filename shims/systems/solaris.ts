// Solaris 10 with only /usr/bin on its PATH, and a POSIX shell in place of its Bourne sh.
import type { System } from './system.js'

export const solaris: System = {
  name: 'solaris',
  label: 'Solaris',
  description: "the tools in Solaris 10's /usr/bin, with a POSIX shell as sh",
  release: '10.0.0',
  shells: ['dash'],
  identify: () => ({
    system: 'SunOS',
    release: '5.10',
    version: 'Generic',
    machine: 'i86pc',
    processor: 'i386',
    ostype: 'solaris2.10',
  }),
  absent: [
    { tools: 'readlink realpath shred stat truncate', source: 'OpenSolaris pkgdefs' },
    { tools: 'gawk mawk numfmt seq shuf tac', source: 'OpenSolaris pkgdefs' },
    {
      tools: 'b2sum base32 base64 basenc md5sum sha1sum sha224sum sha256sum sha384sum sha512sum',
      source: 'OpenSolaris pkgdefs',
    },
    { tools: 'nproc stdbuf timeout', source: 'OpenSolaris pkgdefs' },
    { tools: 'column fallocate flock hexdump rev setsid taskset xxd', source: 'OpenSolaris pkgdefs' },
    // These are installed, but in /usr/ucb or /usr/sbin.
    { tools: 'install printenv users whoami', source: 'OpenSolaris pkgdefs' },
  ],
  evidence:
    "OpenSolaris's sources and package lists of October 2006, and Sun's manual pages for sed, tail, tr and od. No real Solaris was run.",
  notSimulated: [
    'the Bourne shell that is /bin/sh, which has no $(...) or $((...))',
    'the tools in /usr/xpg4/bin, /usr/sfw/bin and /usr/ucb',
    'Solaris 11, which accepts many more options and is nearer to the layer illumos',
  ],
}
