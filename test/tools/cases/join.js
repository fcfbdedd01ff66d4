const raw = String.raw

export default {
  macos: [
    [raw`printf 'b 1\na 2\n' >x; printf 'a 3\nc 4\n' >y; join -a 1 x y`, 'b 1\na 2\n'],
    [': >x; join -a 1 -v 2 x x', false, 'join/a-or-v'],
    [': >x; join -o auto x x', false, 'join/no-auto-format'],
    [raw`: >x; join -t '\0' x x`, false, 'join/no-nul-separator'],
    [': >x; join -i x x', false, 'join/no-i'],
  ],
  freebsd: [['echo 1 a >x; echo a 2 >y; join -j1 2 -o 1.1 2.2 x y', '1 2\n']],
}
