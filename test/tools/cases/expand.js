const raw = String.raw

export default {
  macos: [
    [raw`printf 'a\tb\n' | expand -4`, 'a   b\n'],
    [raw`export LC_ALL=C.UTF-8; printf 'é\tb\n' | expand -t 4`, 'é   b\n', 'locale/counts-characters'],
    ['echo a | expand -i', false, 'expand/no-i'],
    ['echo a | expand -t 2,+4', false, 'expand/stops-are-numbers'],
    ["echo '    a' | unexpand -t 4", '\ta\n'],
    ['echo a | unexpand --first-only', false],
  ],
}
