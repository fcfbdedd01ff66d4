// Lists that FreeBSD's tools and their descendants on macOS share.

export const grepLong =
  'binary-files= help mmap line-buffered label= null color[=] colour[=] exclude= include= exclude-dir= include-dir= ' +
  'after-context=/A text/a before-context=/B byte-offset/b context[=] count/c devices=/D directories=/d extended-regexp/E regexp=/e ' +
  'fixed-strings/F file=/f basic-regexp/G no-filename/h with-filename/H ignore-case/i files-with-matches/l files-without-match/L ' +
  'max-count=/m line-number/n only-matching/o quiet/q silent/q recursive/r no-messages/s binary/U unix-byte-offsets/u invert-match/v ' +
  'version/V word-regexp/w line-regexp/x null-data/z'

export const sortLong =
  'batch-size= buffer-size=/S check[=] compress-program= debug dictionary-order/d field-separator=/t files0-from= ' +
  'general-numeric-sort/g heapsort help human-numeric-sort/h ignore-leading-blanks/b ignore-case/f ignore-nonprinting/i key=/k merge/m ' +
  'mergesort mmap month-sort/M numeric-sort/n output=/o parallel= qsort radixsort random-sort/R random-source= reverse/r sort= stable/s ' +
  'temporary-directory=/T unique/u version version-sort/V zero-terminated/z'

export const diffLong =
  'algorithm=/A text/a ignore-space-change/b context[=] ifdef=/D minimal/d ed/e forward-ed/f show-function-line=/F ' +
  'speed-large-files/H ignore-blank-lines/B ignore-matching-lines=/I ignore-case/i paginate/l label=/L new-file/N rcs/n ' +
  'unidirectional-new-file/P show-c-function/p brief/q recursive/r report-identical-files/s starting-file=/S expand-tabs/t initial-tab/T ' +
  'unified[=] ignore-all-space/w width=/W exclude=/x exclude-from=/X side-by-side/y ignore-file-name-case help horizon-lines= ' +
  'no-dereference no-ignore-file-name-case normal strip-trailing-cr tabsize= changed-group-format= suppress-common-lines color[=] version'

export const tar = {
  short: 'aBb:C:cf:HhI:JjkLlmnOoPpqrSs:T:tUuvW:wX:xyZz',
  long:
    'absolute-paths/P append/r acls auto-compress/a b64encode block-size=/b blocking-factor=/b bunzip2/j bzip/j bzip2/j cd=/C check-links ' +
    'chroot clamp-mtime clear-nochange-fflags compress/Z confirmation/w create/c dereference/L directory=/C disable-copyfile exclude= ' +
    'exclude-from=/X exclude-vcs extract/x fast-read/q fflags file=/f files-from=/T format= gid= gname= group= grzip gunzip/z gzip/z help ' +
    'hfsCompression ignore-zeros include= insecure/P interactive/w keep-newer-files keep-old-files/k list/t lrzip lz4 lzip lzma lzop ' +
    'mac-metadata mode= modification-time/m mtime= newer= newer-ctime= newer-ctime-than= newer-mtime= newer-mtime-than= newer-than= no-acls ' +
    'no-fflags no-mac-metadata no-read-sparse no-recursion/n no-safe-writes no-same-owner no-same-permissions no-xattr no-xattrs nodump ' +
    'nopreserveHFSCompression norecurse/n null numeric-owner older= older-ctime= older-ctime-than= older-mtime= older-mtime-than= older-than= ' +
    'one-file-system options= owner= passphrase= posix preserve-permissions/p read-full-blocks/B read-sparse safe-writes same-owner ' +
    'same-permissions/p strip-components= to-stdout/O totals uid= uname= uncompress/Z unlink/U unlink-first/U update/u use-compress-program= ' +
    'uuencode verbose/v version xattrs xz/J zstd',
  source: 'libarchive, tar/cmdline.c',
}

export const cmpLong = 'print-bytes/b ignore-initial=/i verbose/l bytes=/n silent/s quiet/s'
export const tailLong = 'blocks=/b bytes=/c lines=/n quiet/q silent/q verbose/v'
export const mktempLong = 'directory/d tmpdir[=]/p quiet/q dry-run/u'
export const xargsLong = 'exit/x interactive/p max-args=/n max-chars=/s max-procs=/P no-run-if-empty/r null/0 verbose/t'
export const uniqLong = 'all-repeated[=]/D count/c repeated/d skip-fields=/f ignore-case/i skip-chars=/s unique/u'
export const seqLong = 'format=/f separator=/s terminator=/t equal-width/w'
export const digestLong = 'check=/c passthrough/p quiet/q reverse/r string=/s time-trial/t self-test/x'
