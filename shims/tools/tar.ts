// bsdtar, and Solaris's tar.
import { print, runTool } from '../wrapper/code.js'
import type { Grammar } from '../wrapper/grammar.js'
import type { Call, Context, ToolModel } from '../wrapper/model.js'
import { readShortOptions } from '../wrapper/options.js'

const dropped = (
  'disable-copyfile mac-metadata no-mac-metadata fflags no-fflags nodump options safe-writes no-safe-writes ' +
  'read-sparse no-read-sparse uname gname q H E e F D @'
).split(' ')

const bsdtar: Grammar = {
  short: 'aBb:C:cf:HhI:JjkLlmnOoPpqrSs:T:tUuvW:wX:xyZz',
  long:
    'absolute-paths/P append/r acls auto-compress/a b64encode block-size=/b blocking-factor=/b bunzip2/j bzip/j ' +
    'bzip2/j cd=/C check-links chroot clamp-mtime clear-nochange-fflags compress/Z confirmation/w create/c ' +
    'dereference/L directory=/C disable-copyfile exclude= exclude-from=/X exclude-vcs extract/x fast-read/q ' +
    'fflags file=/f files-from=/T format= gid= gname= group= grzip gunzip/z gzip/z help hfsCompression ' +
    'ignore-zeros include= insecure/P interactive/w keep-newer-files keep-old-files/k list/t lrzip lz4 lzip lzma ' +
    'lzop mac-metadata mode= modification-time/m mtime= newer= newer-ctime= newer-ctime-than= newer-mtime= ' +
    'newer-mtime-than= newer-than= no-acls no-fflags no-mac-metadata no-read-sparse no-recursion/n no-safe-writes ' +
    'no-same-owner no-same-permissions no-xattr no-xattrs nodump nopreserveHFSCompression norecurse/n null ' +
    'numeric-owner older= older-ctime= older-ctime-than= older-mtime= older-mtime-than= older-than= ' +
    'one-file-system options= owner= passphrase= posix preserve-permissions/p read-full-blocks/B read-sparse ' +
    'safe-writes same-owner same-permissions/p strip-components= to-stdout/O totals uid= uname= uncompress/Z ' +
    'unlink/U unlink-first/U update/u use-compress-program= uuencode verbose/v version xattrs xz/J zstd',
  source: 'libarchive, tar/cmdline.c',
}

export const tar: ToolModel = {
  grammars: {
    macos: bsdtar,
    freebsd: bsdtar,
    // -C and -I are not key letters: they stand among the file operands.
    solaris: { short: '01234567@BC:DEFI:PTX:b:cef:hik:lmnopqrtuvwx', source: 'OpenSolaris cmd/tar/tar.c' },
  },
  respell: {
    ...Object.fromEntries(dropped.map(name => [name, []])),
    's': ['--transform=s%'],
    'L': ['-h'],
    'n': ['--no-recursion'],
    'y': ['-j'],
    'I': ['-T', '%'],
    'uid': ['--owner=%'],
    'gid': ['--group=%'],
    'no-xattr': ['--no-xattrs'],
  },
  prepare: expandBundle,
  translate,
}

/** In "tar cf out.tar", the letters come first and their values after them. */
function expandBundle([bundle, ...rest]: string[], { grammar }: Context): string[] {
  if (bundle === undefined) return []
  if (bundle.startsWith('-') || !grammar) return [bundle, ...rest]
  const letters = readShortOptions(grammar)
  return [
    ...[...bundle].flatMap(letter => [`-${letter}`, ...(letters.get(letter) === 'value' ? rest.splice(0, 1) : [])]),
    ...rest,
  ]
}

function translate(call: Call): string {
  if (call.has('version')) return print('bsdtar 3.7.4 - libarchive 3.7.4\n')
  const options = call.gnuOptions().map(word => word.replace(/^--format=gnutar$/, '--format=gnu'))
  // bsdtar matches members by pattern without being asked, and takes -C among the files that it stores.
  const matching = call.has('x', 't') && call.operands.length > 0 ? ['--wildcards'] : []
  return runTool(call, [...options, ...matching, ...(call.operands.includes('-C') ? [] : ['--']), ...call.operands])
}
