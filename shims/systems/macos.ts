// macOS, from OS X 10.10 to the current release.
// Where an option is known only to be missing from 10.10, it is given from 10.11: a miss is better than a false alarm.
import type { System } from './system.js'
import * as bsd from './bsd-grammars.js'

const textCmds = (program: string): string => `Apple text_cmds-88 to 199, ${program}`
const shellCmds = (program: string): string => `Apple shell_cmds-179 to 329, ${program}`
const fileCmds = (program: string): string => `Apple file_cmds-242 to 457, ${program}`
const patchCmds = (program: string): string => `Apple patch_cmds-72, ${program}`

const oldSortLong = bsd.sortLong
  .split(' ')
  .filter(option => !/human|random|version-sort|^sort=|parallel|files0|debug/.test(option))
  .join(' ')

export const macos: System = {
  name: 'macos',
  label: 'macOS',
  description: 'the tools of macOS 26, or of a release from 10.10 on, as in macos@12.3',
  release: '26.0.0',
  oldestRelease: '10.10.0',
  shells: ['bash'],
  identify: release => {
    const darwin = `${findDarwinMajor(release)}.0.0`
    return {
      system: 'Darwin',
      release: darwin,
      version: `Darwin Kernel Version ${darwin}`,
      machine: 'x86_64',
      processor: 'i386',
      ostype: `darwin${findDarwinMajor(release)}`,
    }
  },
  absent: [
    {
      tools: 'tac timeout nproc shuf numfmt base32 b2sum gawk mawk',
      source: "Apple's text_cmds, shell_cmds and file_cmds have none of these",
    },
    {
      tools: 'md5sum sha1sum sha224sum sha256sum sha384sum sha512sum sha1 sha256 sha512',
      releases: '<15',
      source: textCmds('md5'),
    },
    { tools: 'realpath', releases: '<13', source: shellCmds('realpath') },
  ],
  grammars: {
    date: { short: 'f:I::jnRr:uv:z:', since: { R: '10.12', I: '12.3', z: '15.4' }, source: shellCmds('date') },
    sed: { short: 'EHI:ae:f:i:lnru', since: { r: '11', u: '11', I: '11', H: '15' }, source: textCmds('sed') },
    grep: {
      short: 'A:B:C:D:EFGHILOSRUVabcd:e:f:hilm:nopqrsuvwxyzJMXZ',
      long: `${bsd.grepLong} bz2decompress/J lzma/M xz/X decompress/Z`,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: textCmds('grep'),
    },
    stat: { short: 'Ff:Llnqrst:x', source: fileCmds('stat') },
    readlink: { short: 'fn', since: { f: '12.3' }, source: fileCmds('stat') },
    realpath: { short: 'q', source: shellCmds('realpath') },
    wc: { short: 'clmwL', since: { L: '14' }, source: textCmds('wc') },
    head: {
      short: 'n:c:',
      long: 'bytes=/c lines=/n',
      takesNumber: true,
      since: { '--': '12' },
      source: textCmds('head'),
    },
    tail: {
      short: 'Fb:c:fn:qrv',
      long: bsd.tailLong,
      takesNumber: true,
      since: { '--': '12.3', 'v': '10.11' },
      source: textCmds('tail'),
    },
    mktemp: {
      short: 'dp:qt:u',
      long: bsd.mktempLong,
      permutes: true,
      since: { '--': '14', 'p': '14' },
      source: shellCmds('mktemp'),
    },
    xargs: {
      short: '0E:I:J:L:n:oP:pR:S:s:rtx',
      long: bsd.xargsLong,
      since: { '--': '14', 'r': '11', 'S': '10.11' },
      source: shellCmds('xargs'),
    },
    cp: {
      short: 'HLPRSXacfilNnprsvx',
      usageStatus: 64,
      since: { l: '12.3', s: '12.3', c: '10.11', x: '10.11' },
      source: fileCmds('cp'),
    },
    mv: { short: 'fhinv', usageStatus: 64, since: { h: '10.11' }, source: fileCmds('mv') },
    ln: { short: 'FLPfhinsvw', source: fileCmds('ln') },
    ls: {
      short: '1@ABCD:FGHILOPRSTUWXabcdefghiklmnopqrstuvwxy%,',
      long: 'color[=]',
      since: { '--': '12', 'D': '12' },
      source: fileCmds('ls'),
    },
    rm: { short: 'dfiIPRrvWx', usageStatus: 64, since: { I: '10.11', x: '10.11' }, source: fileCmds('rm') },
    mkdir: { short: 'm:pv', usageStatus: 64, source: fileCmds('mkdir') },
    rmdir: { short: 'pv', source: fileCmds('rmdir') },
    touch: { short: 'A:acd:fhmr:t:', since: { d: '12' }, source: fileCmds('touch') },
    du: {
      short: 'AB:HI:LPasd:cghklmnrt:x',
      long: 'si',
      usageStatus: 64,
      since: { '--': '10.11', 'A': '10.11', 'B': '10.11', 't': '10.11' },
      source: fileCmds('du'),
    },
    install: {
      short: 'B:bCcD:df:g:h:l:M:m:N:o:pSsT:Uv',
      usageStatus: 64,
      since: { D: '10.11', l: '10.11' },
      source: fileCmds('install'),
    },
    sort: [
      {
        releases: '>=10.13',
        short: 'bcCdfghik:Mmno:RrsS:t:T:uVz',
        long: bsd.sortLong,
        permutes: true,
        usageStatus: 2,
        source: textCmds('sort'),
      },
      {
        short: 'bcdfgik:mMno:rsS:t:T:uy:z',
        long: oldSortLong,
        permutes: true,
        usageStatus: 2,
        source: 'Apple text_cmds-88, sort (GNU sort 5.93)',
      },
    ],
    uniq: {
      short: 'D::cdif:s:u',
      long: bsd.uniqLong,
      takesNumber: true,
      since: { '--': '10.11', 'D': '12.3' },
      source: textCmds('uniq'),
    },
    cut: { short: 'b:c:d:f:snw', since: { w: '12' }, source: textCmds('cut') },
    tr: { short: 'Ccdsu', source: textCmds('tr') },
    seq: { short: 'f:hs:t:w', long: bsd.seqLong, source: shellCmds('seq') },
    paste: { short: 'd:s', source: textCmds('paste') },
    od: { short: 'A:aBbcDdeFfHhIij:LlN:Oost:vXx', source: shellCmds('hexdump') },
    base64: {
      short: 'b:Ddhi:o:w:',
      long: 'decode/d break=/b breaks=/b input=/i output=/o wrap=/w help version',
      permutes: true,
      since: { w: '15', wrap: '15' },
      usageStatus: 64,
      source: textCmds('bintrans'),
    },
    env: {
      short: '0C:iP:S:u:v',
      since: { u: '10.11', S: '10.11', P: '10.11', 0: '10.11', v: '10.11', C: '15.4' },
      source: shellCmds('env'),
    },
    cmp: { releases: '>=13', short: 'bhi:ln:sxz', long: bsd.cmpLong, usageStatus: 2, source: patchCmds('cmp') },
    diff: {
      releases: '>=13',
      short: 'A:aBbC:cdD:efF:HhI:iL:lnNPpqrS:sTtU:uwW:X:x:y',
      long: bsd.diffLong,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: patchCmds('diff'),
    },
    md5: { short: 'bc:pqrs:tx', long: bsd.digestLong, permutes: true, source: textCmds('md5') },
    uname: { short: 'amnoprsv', source: shellCmds('uname') },
    cat: { short: 'belnstuv', source: textCmds('cat') },
    chmod: { short: 'ACEHILNPRVfhinv', source: fileCmds('chmod') },
    basename: { short: 'as:', source: shellCmds('basename') },
    split: { short: 'a:b:cdl:n:p:', takesNumber: true, usageStatus: 64, source: textCmds('split') },
    comm: { short: '123i', source: textCmds('comm') },
    tee: { short: 'ai', source: shellCmds('tee') },
    tar: bsd.tar,
  },
  evidence:
    "Apple's published sources, read at the tags of each release. sed, date, awk and grep were also run on Linux. Nothing ran on a Mac.",
  notSimulated: [
    'grep\'s "Binary file matches" on standard output, and what sed prints after a last line that has no newline',
    "bash 3.2: sh and bash are the host's bash",
    'the spacing of ls -l beyond its mode, and tools that Linux lacks, such as jot and launchctl',
  ],
}

function findDarwinMajor(release: string): number {
  const [major = 0, minor = 0] = release.split('.').map(Number)
  return major === 10 ? minor + 4 : major < 26 ? major + 9 : major - 1
}
