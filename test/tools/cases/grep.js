const raw = String.raw

export default {
  macos: [[raw`echo a1 | grep -o '\d'`, '1\n', 'regex/enhanced-escapes']],
  freebsd: [
    [raw`echo 'a b' | grep -o 'a\sb\|c'`, 'a b\n'],
    ['echo a >f; grep -L b f', 'f\n', 'grep/L-succeeds-if-it-lists'],
    ['mkdir d; echo a >d/f; grep -r a', './d/f:a\n', 'grep/r-starts-at-dot'],
  ],
  solaris: [["echo 1 | grep '[[:digit:]]'", false, 'regex/no-classes']],
  posix: [['echo a | grep -o a', false, 'grep/no-o']],
}
