const raw = String.raw
const inUtf8 = 'LC_ALL=C.UTF-8 awk'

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
}
