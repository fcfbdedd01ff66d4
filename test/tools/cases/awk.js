const raw = String.raw
const inUtf8 = 'LC_ALL=C.UTF-8 awk'

const onEachHeir = [
  ['awk \'BEGIN { match("a", /a/, parts) }\'', false, 'awk/no-extra-array-arguments'],
  [raw`echo 'a b' | awk '/a\sb/'`, '', 'awk/no-gnu-regex-operators'],
  ["awk -v 'x=a\nb' 'BEGIN { print x }'", false, 'awk/no-newline-in-assignment'],
]

export default {
  macos: [
    [raw`echo a:b-c | awk '{ gsub(/[^a-z0-9-_]/, ""); print }'`, 'a:bc\n', 'awk/ranges-run-on'],
    [raw`echo 0 | awk '{ printf "%.1f\n", $1 * -1 }'`, '0.0\n', 'awk/no-negative-zero'],
    [raw`awk 'BEGIN { printf "%5%" }'`, false, 'awk/unknown-format-takes-argument'],
    [`echo éa | ${inUtf8} '{ print length, /^.a$/, toupper($0) }'`, '3 1 ÉA\n', 'awk/counts-bytes'],
    [raw`printf 'a b \377\n' | ${inUtf8} '/a/ { print $2 } /z/'; echo $?`, 'b\n2\n', 'awk/refuses-bad-utf-8'],
  ],
  freebsd: [
    [raw`awk 'BEGIN { print "\u00e9" }'`, 'é\n', 'awk/unicode-escapes'],
    [raw`printf 'a\0b--c' | awk -v RS=-- 1`, 'a\nb\nc\n', 'awk/nul-ends-regex-record'],
    ["awk -v or=3 'BEGIN { print or }'", '0\n', 'awk/more-reserved-names'],
    ["awk 'function and(a, b) { } BEGIN { }'", false, 'awk/more-reserved-names'],
    [
      raw`echo é─b | ${inUtf8} '{ printf "%d %s %d %4s %c\n", length, substr($0, 2, 1), index($0, "b"), $0, 233 }'`,
      '3 ─ 3  é─b é\n',
      'awk/counts-characters',
    ],
    [`echo é─b│ü | ${inUtf8} -F '[─│]' '{ print NF, /^[à-ü]/, /^[^é]/; gsub(/[^b]/, "?"); print }'`, '3 1 0\n??b??\n'],
    ["echo é | awk '{ print length }'", '2\n'],
  ],
  solaris: [["echo a | nawk -v x=b '{ gsub(/a/, x); print }'", 'b\n']],

  openbsd: [
    ...onEachHeir,
    ['echo a/b | awk \'/[/]/ { print gensub(/a/, "c", 1), and(6, 3) }\'', 'c/b 2\n'],
    ['awk -V', 'awk version 20250116\n', 'awk/version-20250116'],
  ],
  netbsd: [
    ...onEachHeir,
    ["echo a/b | awk '/[/]/'", false, 'awk/slash-ends-bracket'],
    ["echo aa | awk '/a{2}/ { print (systime() > 0) }'", '1\n'],
    ['awk --version', 'awk version 20200218\n', 'awk/version-20200218'],
  ],
  illumos: [
    ...onEachHeir,
    ["printf 'aa\na{2}\n' | awk '/a{2}/'", 'a{2}\n', 'awk/no-intervals'],
    ["awk 'BEGIN { print systime() }'", false, 'awk/no-time-functions'],
    ["echo a | nawk -v x=b '/[[:alpha:]]/ { print x; fflush() }'", 'b\n'],
    ['awk --version', 'awk version Aug 27, 2018\n', 'awk/version-20180827'],
  ],
}
