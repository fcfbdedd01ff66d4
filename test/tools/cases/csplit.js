const raw = String.raw

export default {
  macos: [
    [raw`printf 'a\n-\nb\n-\nc\n' | csplit - '/^-$/' '{1}'; cat xx01`, '2\n4\n4\n-\nb\n'],
    ["seq 3 | csplit - /2/ '{*}'", false, 'csplit/no-endless-repeat'],
    ['seq 3 | csplit -z - /2/', false, 'csplit/no-z'],
    ["seq 3 | csplit -s - '/[13]/'; cat xx00", '1\n2\n', 'csplit/skips-the-first-line'],
    ['seq 3 | csplit -s - 2 /x/; ls; seq 3 | csplit -ks -f p -n 1 - 2 /x/; ls', 'p0\np1\n'],
    ['seq 5 | csplit -s - %2%+1 5; cat xx00', '3\n4\n'],
  ],
  freebsd: [["seq 3 | csplit - '/2$/'", false, 'csplit/matches-the-newline']],
}
