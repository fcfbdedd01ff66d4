// The options of each system's tar, and how it differs from GNU's.
import type { Quirk, Where } from '../../quirk.js'
import { bsd } from '../../where.js'
import { illumosSource, openbsdSource } from '../../systems/sources.js'
import type { Effects } from '../../wrapper/effects.js'
import type { Grammar, Grammars } from '../../wrapper/grammar.js'

const source = 'Apple libarchive-30 to 149, tar/cmdline.c and tar/bsdtar.c'
const openbsd = `${openbsdSource('pax/tar.1', '2024')}; ${openbsdSource('pax/options.c', '2017')}`
const illumos = illumosSource('cmd/tar/tar.c', '2015')

export const withBsdtar: Where = { ...bsd, netbsd: '*' }

const short = 'aBb:C:cf:HhI:JjkLlmnOoPpqrSs:T:tUuvW:wX:xyZz'
const aliases =
  'absolute-paths/P append/r auto-compress/a block-size=/b blocking-factor=/b bunzip2/j bzip/j bzip2/j cd=/C ' +
  'compress/Z confirmation/w create/c dereference/L directory=/C exclude-from=/X extract/x fast-read/q file=/f ' +
  'files-from=/T gunzip/z gzip/z insecure/P interactive/w keep-old-files/k list/t modification-time/m ' +
  'no-recursion/n norecurse/n preserve-permissions/p read-full-blocks/B same-permissions/p to-stdout/O ' +
  'uncompress/Z unlink/U unlink-first/U update/u verbose/v xz/J'
/** Every bsdtar from 3.6 on has these. */
const longOptions =
  'acls b64encode check-links chroot clear-nochange-fflags disable-copyfile exclude= exclude-vcs fflags format= ' +
  'gid= gname= grzip help hfsCompression ignore-zeros include= keep-newer-files lrzip lz4 lzip lzma lzop ' +
  'mac-metadata newer= newer-ctime= newer-ctime-than= newer-mtime= newer-mtime-than= newer-than= no-acls ' +
  'no-fflags no-mac-metadata no-read-sparse no-safe-writes no-same-owner no-same-permissions no-xattr no-xattrs ' +
  'nodump nopreserveHFSCompression null numeric-owner older= older-ctime= older-ctime-than= older-mtime= ' +
  'older-mtime-than= older-than= one-file-system options= passphrase= posix read-sparse safe-writes same-owner ' +
  'strip-components= totals uid= uname= use-compress-program= uuencode xattrs zstd'
const long = `${aliases} ${longOptions} group= owner= version`

const arrivals = {
  '10.15':
    'a acls auto-compress b64encode blocking-factor clear-nochange-fflags fflags gid gname grzip hfsCompression ' +
    'ignore-zeros lrzip lz4 lzip lzop mac-metadata no-acls no-fflags no-mac-metadata no-xattr no-xattrs ' +
    'nopreserveHFSCompression older older-ctime older-ctime-than older-mtime older-mtime-than older-than ' +
    'passphrase uid uname uuencode xattrs',
  '12': 'exclude-vcs no-safe-writes safe-writes zstd',
  '15.4': 'group no-read-sparse owner read-sparse',
}
const since: Grammar['since'] = Object.fromEntries(
  Object.entries(arrivals).flatMap(([release, names]) => names.split(' ').map(name => [name, release])),
)

export const tarGrammars: Grammars = {
  macos: { short, long, since, source },
  freebsd: { short, long: `${long} clamp-mtime mtime=`, source: 'libarchive, tar/cmdline.c' },
  openbsd: { short: '014578BC:F:HI:LNOPXZb:cef:hjmopqrs:tuvwxz', source: openbsd },
  // Its release of libarchive is not settled, so it has the newest's options.
  netbsd: {
    short,
    long: `${long} clamp-mtime mtime=`,
    source: 'libarchive, tar/cmdline.c; its wiki, for NetBSD 9.0 on',
  },
  // -C and -I are not key letters: they stand among the file operands.
  illumos: { short: '01234567/@BC:DEFI:JPTX:Zab:cef:hijlmnoprtuvwxz', source: illumos },
  solaris: { short: '01234567@BC:DEFI:PTX:b:cef:hik:lmnopqrtuvwx', source: 'OpenSolaris cmd/tar/tar.c' },
}

const on = (systems: string, letters: string): string =>
  systems
    .split(' ')
    .map(system => letters.replace(/\S/g, `${system}:$&`))
    .join(' ')

/** The host's program is bsdtar, or else GNU's tar. -W would spell a long option that the system may lack. */
export const tarEffects: Effects = {
  alike: `${[...short.replace(/[W:]/g, '')].join(' ')} ${longOptions.replaceAll('=', '')}`,
  translated: `group owner version ${on('illumos solaris', 'I')} ${on('openbsd', 'I L N O X o')}`,
  // -E allows long names and large files, as GNU's tar always does. OpenBSD's ignores -B.
  inert: `${on('illumos solaris', 'E')} openbsd:B`,
  declined: `${on('illumos solaris', 'P T k l n q')} ${on('openbsd', 'H q s w')}`,
}

/** By the first release of macOS that has it. The others are given the newest. */
export const appleVersions = { '>=15.4': '3.7.4', '>=13': '3.5.3', '>=12': '3.5.1', '>=10.15': '3.3.2', '*': '2.8.3' }

export const tarQuirks: readonly Quirk[] = [
  {
    id: 'tar/names-go-to-stderr',
    on: withBsdtar,
    source: 'Apple libarchive-149, tar/read.c and tar/write.c',
    explanation: '{system}\'s tar -cv and -xv write "a NAME" and "x NAME" to standard error.',
    portable: 'List the archive with tar -tf.',
  },
  {
    id: 'tar/lists-like-ls',
    on: withBsdtar,
    source: 'Apple libarchive-149, tar/util.c',
    explanation: "{system}'s tar -tv prints the nine columns of ls -l, and GNU's prints six.",
    portable: 'Use tar -tf for names, and unpack the archive to check the rest.',
  },
  {
    id: 'tar/needs-z',
    on: { openbsd: '*' },
    source: `${openbsd}; xiph/rnnoise#249 (2024)`,
    explanation: "{system}'s tar reads a compressed archive only when -z, -j or -Z says how, and never one of xz.",
    portable: 'Write gzip -dc ARCHIVE | tar -xf -.',
  },
  {
    id: 'tar/O-is-not-stdout',
    on: { openbsd: '*' },
    isCertain: true,
    source: openbsd,
    explanation: "{system}'s tar -O chooses an old format, so -xO unpacks the files and prints nothing.",
    portable: 'Unpack into a temporary folder, and use cat.',
  },
  {
    id: 'tar/default-is-a-tape',
    on: { openbsd: '*', illumos: '*' },
    source: `${openbsd}; ${illumos}; wiedi/deploy-zone#17 (2017)`,
    explanation: "Without -f, {system}'s tar uses a tape drive, and not its standard input or output.",
    portable: 'Add -f -.',
  },
  {
    id: 'tar/letters-in-one-word',
    on: { illumos: '*' },
    isCertain: true,
    source: illumos,
    explanation: "{system}'s tar takes all its letters in the first word, and -C only after their values.",
    portable: 'Write tar xzf ARCHIVE -C FOLDER.',
  },
]
