const raw = String.raw

export default {
  macos: [
    [raw`printf 'A\nb\n' >x; printf 'a\nC\n' >y; comm -i x y; comm -i -12 x y`, '\t\tA\nb\n\tC\nA\n'],
    [raw`printf 'b\na\n' >x; echo c >y; comm -23 x y`, 'b\na\n'],
  ],
  openbsd: [['echo a >f; echo A >g; comm -f -3 f g', '']],
}
