const raw = String.raw

export default {
  macos: [
    [raw`printf 'a\n' | wc -cm`, '       2\n'],
    [raw`printf 'a\tb\nlonger' | wc -lL`, '       1       3\n'],
    ['wc -l nope 2>&1; echo $?', 'wc: nope: open: No such file or directory\n1\n'],
  ],
  solaris: [['echo a | wc -cm', false, 'wc/bytes-or-characters']],
  openbsd: [
    ['echo a | wc -l', '       1\n', 'wc/pads-counts'],
    ['echo a | wc -L', false, 'wc/no-L'],
  ],
  netbsd: [['echo abc | wc -L', '       3\n', 'wc/pads-counts']],
}
