const raw = String.raw

export default {
  macos: [
    [raw`printf 'a\n\nb\n' | nl`, '     1\ta\n      \t\n     2\tb\n', 'nl/separates-every-line'],
    ['echo a >f; nl f f', false, 'nl/takes-one-file'],
    ['echo a | nl --body-numbering=a', false],
  ],
  freebsd: [['echo a | nl -v 123 -w 2 -s :', '23:a\n']],
}
