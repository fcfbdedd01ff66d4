const raw = String.raw

export default {
  macos: [
    ['basename a/b c/d e/f', 'b\nd\nf\n'],
    ['basename -s .c a/b.c c.c', 'b\nc\n'],
  ],
  solaris: [
    ["basename; basename ''; basename a/b.c/ .c; basename -x", '.\n.\nb\n-x\n'],
    [raw`basename a/b.txt '\..*'`, 'b\n', 'basename/suffix-is-a-pattern'],
    ['basename -- a/b', '--\n', 'basename/takes-no-options'],
  ],
  openbsd: [['basename -s .c a.c', false, 'basename/no-s']],
}
