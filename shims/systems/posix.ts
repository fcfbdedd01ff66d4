// A system with only what POSIX.1-2017 specifies, XSI options included.
import type { System } from './system.js'

export const posix: System = {
  name: 'posix',
  label: 'POSIX',
  description: 'only what POSIX.1-2017 specifies, which stands for OpenBSD, AIX and the rest',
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
  grammars: {
    basename: { short: '', source: 'POSIX basename' },
    cat: { short: 'u', source: 'POSIX cat' },
    chmod: { short: 'R', source: 'POSIX chmod' },
    cmp: { short: 'ls', usageStatus: 2, source: 'POSIX cmp' },
    comm: { short: '123', source: 'POSIX comm' },
    // The standard has dropped -r, but every real system keeps it.
    cp: { short: 'HLPRfipr', source: 'POSIX cp' },
    cut: { short: 'b:c:d:f:ns', source: 'POSIX cut' },
    date: { short: 'u', source: 'POSIX date' },
    diff: { short: 'C:U:bcefru', usageStatus: 2, source: 'POSIX diff' },
    dirname: { short: '', source: 'POSIX dirname' },
    du: { short: 'HLaksx', source: 'POSIX du' },
    env: { short: 'i', source: 'POSIX env' },
    grep: { short: 'EFce:f:ilnqsvx', usageStatus: 2, source: 'POSIX grep' },
    // The standard has dropped "head -5" and "tail -5", but every real system keeps them.
    head: { short: 'n:', takesNumber: true, source: 'POSIX head' },
    id: { short: 'Ggnru', source: 'POSIX id' },
    ln: { short: 'LPfs', source: 'POSIX ln' },
    ls: { short: '1ACFHLRSacdfgiklmnopqrstux', source: 'POSIX ls' },
    mkdir: { short: 'm:p', source: 'POSIX mkdir' },
    mv: { short: 'fi', source: 'POSIX mv' },
    od: { short: 'A:N:bcdj:ost:vx', source: 'POSIX od' },
    paste: { short: 'd:s', source: 'POSIX paste' },
    rm: { short: 'Rfir', source: 'POSIX rm' },
    rmdir: { short: 'p', source: 'POSIX rmdir' },
    sed: { short: 'e:f:n', source: 'POSIX sed' },
    sort: { short: 'Cbcdfik:mno:rt:u', permutes: true, usageStatus: 2, source: 'POSIX sort' },
    split: { short: 'a:b:l:', source: 'POSIX split' },
    tail: { short: 'c:fn:', takesNumber: true, source: 'POSIX tail' },
    tee: { short: 'ai', source: 'POSIX tee' },
    touch: { short: 'acd:mr:t:', source: 'POSIX touch' },
    tr: { short: 'Ccds', source: 'POSIX tr' },
    uname: { short: 'amnrsv', source: 'POSIX uname' },
    uniq: { short: 'cdf:s:u', source: 'POSIX uniq' },
    wc: { short: 'clmw', source: 'POSIX wc' },
    xargs: { short: 'E:I:L:n:ps:tx', source: 'POSIX xargs' },
  },
  evidence:
    'The utility pages of The Open Group Base Specifications Issue 7, 2016 edition, which POSIX.1-2017 republishes. No real system was run.',
  notSimulated: [
    'the extensions that each real system adds, so a failure here may not occur on a given one',
    'programs outside the standard that systems commonly have, such as tar, gzip, egrep, perl and bash, which run as on the host',
  ],
}
