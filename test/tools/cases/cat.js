const raw = String.raw

export default {
  macos: [
    ['echo a >f; cat -n f f', '     1\ta\n     1\ta\n', 'cat/numbers-each-file'],
    [raw`printf 'a\n\n' | cat -be`, '     1\ta$\n      \t$\n'],
    ["cat 'a b' 2>&1; echo $?", 'cat: a b: No such file or directory\n1\n'],
  ],
  solaris: [
    [raw`printf 'a\n\n\n' | cat -s - nope 2>&1; echo`, 'a\n\n\n\n', 'cat/s-is-silent'],
    ['echo a | cat -e; echo a | cat -ve', 'a\na$\n', 'cat/e-and-t-need-v'],
  ],
  openbsd: [['cat -A /dev/null', false, 'cat/no-A']],
  netbsd: [['echo a >f; cat -n f f', '     1\ta\n     1\ta\n', 'cat/numbers-each-file']],
}
