// A system with only what POSIX.1-2017 specifies, XSI options included.
import type { System } from './system.js'

export const posix: System = {
  name: 'posix',
  label: 'POSIX',
  description: 'only what POSIX.1-2017 specifies, for systems that have no layer, such as AIX',
  release: '2017.0.0',
  shells: ['dash'],
  absent: [
    { tools: 'install mktemp readlink realpath shred stat sync truncate', source: 'POSIX list of utilities' },
    { tools: 'factor fmt numfmt ptx seq shuf tac yes', source: 'POSIX list of utilities' },
    {
      tools: 'b2sum base32 base64 basenc md5sum sha1sum sha224sum sha256sum sha384sum sha512sum sum',
      source: 'POSIX list of utilities',
    },
    { tools: 'arch groups hostid nproc printenv stdbuf timeout users whoami', source: 'POSIX list of utilities' },
    { tools: 'column fallocate flock getopt hexdump rev setsid taskset', source: 'POSIX list of utilities' },
  ],
  evidence:
    'The utility pages of The Open Group Base Specifications Issue 7, 2016 edition, which POSIX.1-2017 republishes. No real system was run.',
  notSimulated: [
    'the extensions that each real system adds, so a failure here may not occur on a given one',
    'programs outside the standard that systems commonly have, such as tar, gzip, egrep, perl and bash, which run as on the host',
  ],
}
