// Solaris 10 with only /usr/bin on its PATH, and a POSIX shell in place of its Bourne sh.
// "OpenSolaris" in a source is the tree of October 2006 in andreiw/polaris, under usr/src.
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
  grammars: {
    basename: { short: '', source: 'OpenSolaris cmd/basename/basename.c' },
    cat: { short: 'benstuv', usageStatus: 2, source: 'OpenSolaris cmd/cat/cat.c' },
    chmod: { short: 'Rf', usageStatus: 2, source: 'OpenSolaris cmd/chmod/chmod.c' },
    cmp: { short: 'ls', usageStatus: 2, source: 'OpenSolaris cmd/cmp/cmp.c' },
    comm: { short: '123', usageStatus: 2, source: 'OpenSolaris cmd/comm/comm.c' },
    cp: { short: '@HLPRfipr', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    cut: { short: 'b:c:d:f:ns', usageStatus: 2, source: 'OpenSolaris cmd/cut/cut.c' },
    date: { short: 'a:u', source: 'OpenSolaris cmd/date/date.c' },
    diff: { short: 'C:D:S:U:bcefhilnrstuw', usageStatus: 2, source: 'OpenSolaris cmd/diff/diff.c' },
    dirname: { short: '', source: 'OpenSolaris cmd/dirname/dirname.c' },
    du: { short: 'HLadhkmorsx', usageStatus: 2, source: 'OpenSolaris cmd/du/du.c' },
    egrep: { short: 'bce:f:hilnsvy', usageStatus: 2, source: 'OpenSolaris cmd/egrep/egrep.y' },
    env: { short: 'i', source: 'OpenSolaris cmd/env/env.c' },
    fgrep: { short: 'bce:f:hilnsvxy', usageStatus: 2, source: 'OpenSolaris cmd/fgrep/fgrep.c' },
    grep: { short: 'bchilnsvwy', usageStatus: 2, source: 'OpenSolaris cmd/grep/grep.c' },
    head: { short: 'n:', takesNumber: true, source: 'OpenSolaris cmd/head/head.c' },
    id: { short: 'ap', usageStatus: 2, source: 'OpenSolaris cmd/id/id.c' },
    ln: { short: 'fns', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    ls: { short: '1@ACEFHLRSVabcdefghilmnopqrstuvx', usageStatus: 2, source: 'OpenSolaris cmd/ls/ls.c' },
    mkdir: { short: 'm:p', usageStatus: 2, source: 'OpenSolaris cmd/mkdir/mkdir.c' },
    mktemp: { short: 'dp:qtu', source: 'OpenSolaris cmd/mktemp/mktemp.c' },
    mv: { short: 'fi', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    od: { short: 'A:CDFN:OSXbcdfj:ost:vx', source: 'od(1) of May 2005, in illumos/illumos-gate' },
    paste: { short: 'd:s', source: 'OpenSolaris cmd/paste/paste.c' },
    rm: { short: 'Rfir', usageStatus: 2, source: 'OpenSolaris cmd/rm/rm.c' },
    rmdir: { short: 'ps', usageStatus: 2, source: 'OpenSolaris cmd/rmdir/rmdir.c' },
    sed: { short: 'e:f:n', usageStatus: 2, source: 'SunOS sed(1)' },
    sort: {
      short: 'MS:T:bcdfik:mno:rt:uy::z:',
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: 'OpenSolaris cmd/sort/common/options.c',
    },
    split: { short: 'a:b:l:', takesNumber: true, source: 'OpenSolaris cmd/split/split.c' },
    // -b, -c and -l are units and take no value: the last five bytes are "tail -5c".
    tail: {
      short: 'bcflr',
      takesNumber: true,
      usageStatus: 2,
      source: 'tail(1) of July 2005, in illumos/illumos-gate',
    },
    // -C and -I are not key letters: they stand among the file operands.
    tar: { short: '01234567@BC:DEFI:PTX:b:cef:hik:lmnopqrtuvwx', source: 'OpenSolaris cmd/tar/tar.c' },
    tee: { short: 'ai', source: 'OpenSolaris cmd/tee/tee.c' },
    // The source has no -d. It is let through because late updates of Solaris 10 may have it.
    touch: { short: 'acd:fmr:t:', usageStatus: 2, source: 'OpenSolaris cmd/touch/touch.c' },
    tr: { short: 'cds', source: 'tr(1) of March 2009, in illumos/illumos-gate' },
    uname: { short: 'S:Xaimnprsv', source: 'OpenSolaris cmd/uname/uname.c' },
    uniq: { short: 'cdf:s:u', takesNumber: true, source: 'OpenSolaris cmd/uniq/uniq.c' },
    wc: { short: 'Cclmw', usageStatus: 2, source: 'OpenSolaris cmd/wc/wc.c' },
    xargs: { short: 'E:I:L:e::i::l::n:ps:tx', usageStatus: 2, source: 'OpenSolaris cmd/xargs/xargs.c' },
  },
  evidence:
    "OpenSolaris's sources and package lists of October 2006, and Sun's manual pages for sed, tail, tr and od. No real Solaris was run.",
  notSimulated: [
    'the Bourne shell that is /bin/sh, which has no $(...) or $((...))',
    'the tools in /usr/xpg4/bin, /usr/sfw/bin and /usr/ucb',
    'Solaris 11 and illumos, which accept many more options',
  ],
}
