// The options of each system's grep.
import { freebsdSource } from '../../systems/sources.js'
import type { Grammars } from '../../wrapper/grammar.js'
import { grepSources } from './quirks.js'

const commonLong =
  'binary-files= help mmap line-buffered label= after-context=/A text/a before-context=/B byte-offset/b count/c ' +
  'extended-regexp/E regexp=/e fixed-strings/F file=/f basic-regexp/G no-filename/h with-filename/H ignore-case/i ' +
  'files-with-matches/l files-without-match/L max-count=/m line-number/n quiet/q silent/q recursive/r ' +
  'no-messages/s binary/U unix-byte-offsets/u version/V word-regexp/w line-regexp/x'
const gnuLong =
  `${commonLong} color[=] colour[=] exclude= include= devices=/D directories=/d only-matching/o invert-match/v ` +
  'null-data/z'
const bsdLong = `${gnuLong} null exclude-dir= include-dir= context[=]`

export const grammars: Grammars = {
  macos: {
    short: 'A:B:C:D:EFGHILOSRUVabcd:e:f:hilm:nopqrsuvwxyzJMXZ',
    long: `${bsdLong} bz2decompress/J lzma/M xz/X decompress/Z`,
    since: { 'z': '12', 'null-data': '12' },
    permutes: true,
    takesNumber: true,
    usageStatus: 2,
    source: 'Apple text_cmds-97 to 199, grep',
  },
  freebsd: {
    short: 'A:B:C:D:EFGHILOSRUVabcd:e:f:hilm:nopqrsuvwxyz',
    long: bsdLong,
    permutes: true,
    takesNumber: true,
    usageStatus: 2,
    source: freebsdSource('grep'),
  },
  openbsd: {
    short: 'A:B:C::EFGHILRUVZabce:f:hilm:noqrsuvwxy',
    long: `${commonLong} null context[=] revert-match/v decompress/Z`,
    takesNumber: true,
    usageStatus: 2,
    source: grepSources.openbsd,
  },
  // It reads -P too, and then says that it was built without it.
  netbsd: {
    short: 'A:B:C:D:EFGHILRUVX:Zabcd:e:f:hilm:noqrsuvwxyz',
    long: `${gnuLong} null/Z context=/C exclude-from= fixed-regexp/F`,
    permutes: true,
    takesNumber: true,
    usageStatus: 2,
    source: grepSources.netbsd,
  },
  // No source shows whether options still end at the first operand, now that it has a long one.
  illumos: {
    short: 'A:B:C:EFHLRbce:f:hilnoqrsvwx',
    long: 'label=',
    permutes: true,
    takesNumber: true,
    usageStatus: 2,
    source: grepSources.illumos,
  },
  solaris: { short: 'bchilnsvwy', usageStatus: 2, source: 'OpenSolaris cmd/grep/grep.c' },
  posix: { short: 'EFce:f:ilnqsvx', usageStatus: 2, source: 'POSIX grep' },
}
