import t from 'tap'
import { awkQuirks } from '../../dist/shims/polyfills/awk/quirks.js'
import { runCalls } from './run.js'

const raw = String.raw
const refused = Symbol('refused')
const begin = statements => `BEGIN { ${statements}; exit }`
const input = 'a b\n'
const inUtf8 = { env: { LC_ALL: 'C.UTF-8' } }

// For each quirk: the system, the arguments, the output there, and the polyfill's output.
const samples = {
  'unknown-options-ignored': ['freebsd', ['--posix', begin('print 1')], '1\n', refused],
  'only-posix-options': ['posix', ['--assign=x=1', begin('print x')], refused, '1\n'],
  'no-version-option': ['nawk', '--version', refused, 'awk (shport)\n'],
  'version-20070501': ['macos@10.10.0', '--version', 'awk version 20070501\n', 'awk (shport)\n'],
  'version-20200816': ['macos', '-version', 'awk version 20200816\n', 'awk (shport)\n'],
  'version-20250804': ['freebsd', '--version', 'awk version 20250804\n', 'awk (shport)\n'],
  'version-20250116': ['openbsd', '-V', 'awk version 20250116\n', refused],
  'version-20200218': ['netbsd', '--version', 'awk version 20200218\n', 'awk (shport)\n'],
  'version-20180827': ['illumos', '--version', 'awk version Aug 27, 2018\n', 'awk (shport)\n'],
  'no-attached-arguments': ['macos@10.10.0', ['-vx=1', begin('print x')], refused, '1\n'],
  'f-t-is-tab': ['macos', ['-Ft', begin('print FS')], '\t\n', 't\n'],
  'empty-f-ignored': ['macos', ['-F', '', '{ print NF }'], '2\n', '3\n'],
  'no-newline-in-assignment': ['macos', ['-v', 'x=a\nb', begin('print x')], refused, 'a\nb\n'],
  'no-hex-escapes-in-arguments': ['freebsd', ['-v', raw`x=\x41`, begin('print x')], 'x41\n', 'A\n'],
  'no-gawk-functions': ['freebsd', begin('asort(a)'), refused, refused],
  'no-gawk-variables': ['macos', '{ print length(RT) }', '0\n', '1\n'],
  'no-extra-array-arguments': ['macos', '{ match($0, /a/, m) }', refused, refused],
  'no-time-functions': ['macos', begin('print strftime("%Y", 0)'), refused, '1970\n'],
  'no-utc-flag': ['freebsd', begin('print strftime("%H", 0, 1)'), '09\n', '00\n', { env: { TZ: 'JST-9' } }],
  'no-gensub': ['macos', '{ print gensub(/a/, "x", 1) }', refused, 'x b\n'],
  'gensub-no-groups': ['freebsd', raw`{ print gensub(/(a)/, "\\1\\1", 1) }`, refused, 'aa b\n'],
  'no-bit-functions': ['macos', begin('print and(6, 3)'), refused, '2\n'],
  'narrow-bit-functions': ['freebsd', begin('print lshift(1, 31)'), '-2147483648\n', '2147483648\n'],
  'no-fflush': ['posix', begin('print fflush()'), refused, '0\n'],
  'no-array-length': ['posix', begin('a[1]; print length(a)'), refused, '1\n'],
  'loose-calls': ['macos', '{ print toupper }', 'A B\n', refused],
  'index-of-nothing': ['freebsd', begin('print index("", "")'), '0\n', '1\n'],
  'sub-needs-variable': ['macos', begin('print gsub(/a/, "", "aa")'), refused, '2\n'],
  'sub-keeps-backslashes': ['macos', raw`{ sub(/a/, "\\\\\\\\"); print length }`, '6\n', '4\n'],
  'split-at-newlines': ['macos', begin(raw`print split("a:b\nc", p, ":")`), '3\n', '2\n'],
  'stdin-has-no-name': ['freebsd', '{ print FILENAME }', '\n', '-\n'],
  'environ-is-a-copy': ['macos', begin('ENVIRON["ADDED"] = 1; system("echo $ADDED")'), '\n', '1\n'],
  'hash-order': ['macos', begin('split("a b c", p); for (k in p) printf "%s", k'), '231', '123'],
  'no-gawk-syntax': ['freebsd', begin('a[1][2] = 3'), refused, refused],
  'no-comparison-in-print': ['macos', '{ print NF == 2 ? "y" : "n" }', refused, 'y\n'],
  'no-concatenation-in-redirection': ['freebsd', begin('s = "stdout"; print 1 > "/dev/" s'), refused, '1\n'],
  'no-newline-in-conditional': ['macos', begin('print 1 ?\n2 : 3'), refused, '2\n'],
  'no-next-in-function': ['freebsd', 'function f() { next } { f(); print }', refused, ''],
  'no-nextfile': ['nawk', '{ nextfile; print }', input, ''],
  'no-delete-array': ['nawk', begin('delete a'), refused, ''],
  'no-double-star': ['posix', begin('print 2 ** 3'), refused, '8\n'],
  'no-func': ['posix', `func f(x) { return 1 } ${begin('print f()')}`, refused, '1\n'],
  'decimal-constants': ['macos', begin('print 0x10'), '0\n', '16\n'],
  'no-hex-escapes': ['posix', raw`/\x61/`, refused, input],
  'long-hex-escapes': ['macos', begin(raw`print "\x2041"`), 'A\n', ' 41\n'],
  'no-gnu-regex-operators': ['macos', raw`/a\sb/`, '', input],
  'undefined-regex-escapes': ['posix', raw`/\w/`, refused, input],
  'slash-ends-bracket': ['freebsd', '/[/a]/', refused, input],
  'strict-regex': ['macos', '/(x|)a/', refused, input],
  'no-intervals': ['nawk', '/a{1}/', '', input],
  'no-character-classes': ['nawk', '/[[:space:]]/', '', input],
  'rs-first-character': ['macos@10.10.0', ['-v', 'RS= b', 'NR == 2'], 'b\n\n', '\n\n'],
  'no-regex-rs': ['posix', ['-v', 'RS= b', 'NR == 1'], refused, 'a\n'],
  'no-empty-separator': ['posix', '{ print split($0, p, "") }', refused, '3\n'],
  'nf-keeps-record': ['macos@10.10.0', '{ NF = 1; print }', input, 'a\n'],
  'no-empty-field-index': ['macos', '{ print $unset }', refused, input],
  'nul-ends-string': ['freebsd', '{ print length }', '1\n', '3\n', { input: 'a\0b\n' }],
  'nul-ends-regex-record': ['macos', ['-v', 'RS=xx', 'END { print NR }'], '3\n', '1\n', { input: 'a\0b\0c' }],
  'strtod-input': ['macos', '{ print $1 + 0 }', '31\n', '0\n', { input: '0x1f\n' }],
  'unsigned-infinity': ['macos', begin('print 2^1024'), 'inf\n', '+inf\n'],
  'thirty-digits': ['freebsd', begin('print 2^100'), '1.26765060022822940149670320538e+30\n', `${2n ** 100n}\n`],
  'no-numbered-arguments': ['macos', begin('printf "%2$s%1$s", 1, 2'), refused, '21'],
  'unknown-format-takes-argument': ['macos', begin('printf "100%"'), refused, '100%'],
  'pipe-output-order': ['macos', '{ print | "cat"; print "end" }', 'end\na b\n', 'a b\nend\n'],
  'close-hides-status': ['freebsd', begin('"exit 3" | getline; print close("exit 3")'), '0\n', '3\n'],
  'close-returns-wait-status': ['macos@10.10.0', begin('"exit 3" | getline; print close("exit 3")'), '768\n', '3\n'],
  'no-negative-zero': ['macos', begin('printf "%.1f", 0 * -1'), '0.0', '-0.0'],
  'ranges-run-on': ['macos', begin('print ("d" ~ /[a-c-e]/)'), '1\n', '0\n'],
  'unicode-escapes': ['freebsd', begin(raw`print "\u0041"`), 'A\n', 'u0041\n'],
  'more-reserved-names': ['freebsd', begin('or = 1; print or'), refused, '1\n'],
  'counts-characters': ['freebsd', begin(raw`print length("\303\251")`), '1\n', '2\n', inUtf8],
  'counts-bytes': ['macos', begin(raw`print length("\303\251")`), '2\n', '2\n', inUtf8],
  'matches-characters': ['freebsd', begin(raw`print (toupper("\377") != "")`), refused, '1\n', inUtf8],
  'refuses-bad-utf-8': ['macos', begin(raw`print ("\377" ~ /a/)`), refused, '0\n', inUtf8],
  'old-options': ['solaris', ['-v', 'x=1', '{ print x }'], refused, '1\n'],
  'old-words': ['solaris', '{ print toupper($1) }', 'a\n', 'A\n'],
  'old-variables': ['solaris', '{ print FNR }', '\n', '1\n'],
  'old-patterns': ['solaris', '1', refused, input],
  'old-expressions': ['solaris', '{ print NF ? 1 : 2 }', refused, '1\n'],
  'old-getline': ['solaris', begin('getline line; print line'), '\n', input],
  'old-rule-order': ['solaris', 'END { print NR } { n++ }', refused, '1\n'],
  'old-line-breaks': ['solaris', '{ print $1,\n$2 }', refused, input],
  'old-begin': ['solaris', 'BEGIN { exit } END { print 1 }', '', '1\n'],
  'old-escapes': ['solaris', begin(raw`print "\101"`), '\\101\n', 'A\n'],
  'old-separators': ['solaris', begin('print split("a::b", p, "::")'), '3\n', '2\n'],
  'old-record': ['solaris', '{ $0 = $2; print }', refused, 'b\n'],
  'old-printf': ['solaris', begin('printf "%i", 1'), '%i', '1'],
  'old-limits': ['solaris', '{ print NF }', refused, '100\n', { input: 'a '.repeat(100) }],
}

t.test('each quirk changes a call on its system, and is reported once', async t => {
  const rows = Object.entries(samples)
  t.same(rows.map(([name]) => `awk/${name}`).sort(), awkQuirks.map(({ id }) => id).sort(), 'each has a sample')
  const results = await runCalls(
    t,
    rows.flatMap(([, [system, args, , , rest]]) =>
      [system, undefined].map(system => ({ args: [args].flat(), input, system, ...rest })),
    ),
  )
  const outcome = ({ status, stdout }) => (status === 2 ? refused : stdout)
  rows.forEach(([name, [, , there, usual]], i) => {
    const [quirky, plain] = results.slice(2 * i)
    t.strictSame(
      [outcome(quirky), outcome(plain), quirky.fired.filter(id => id === `awk/${name}`).length],
      [there, usual, 1],
      name,
    )
  })
})

async function checkUnaffected(t, systems, programs) {
  const calls = systems.flatMap(system =>
    programs.map(([args, stdout]) => ({ args: [args].flat(), input: 'a 1\nb 22\n', system, stdout })),
  )
  const results = await runCalls(t, calls)
  calls.forEach(({ args, system, stdout }, i) =>
    t.same(results[i], { status: 0, stdout, stderr: '', fired: [] }, `${system}: ${JSON.stringify(args)}`),
  )
}

const newerAwks = ['macos', 'macos@10.10.0', 'freebsd', 'posix', 'nawk']

t.test('programs of 1977 run everywhere, with nothing reported', t =>
  checkUnaffected(
    t,
    [...newerAwks, 'solaris'],
    [
      ['BEGIN { OFS = "-" }\n$2 > 1 && !/a/ { $1 = $1; print }\nEND { print NR }', 'b-22\n2\n'],
      [['-Fb', 'NF > 1 { print length($2), substr($2, 2, 1) }'], '3 2\n'],
      ['{ n[$1] += $2; if (!($2 % 2) || $1 ~ /^z/) printf("%s %5.1f\\n", $1, n[$1]) }', 'b  22.0\n'],
      ['/a/, /b/ { for (i = split($0, p, " "); i > 0; i--) s = s p[i] }; END { print s | "cat" }', '1a22b\n'],
    ],
  ),
)

t.test('POSIX programs run on every newer awk, with nothing reported', t =>
  checkUnaffected(t, newerAwks, [
    [['-v', 'x=2', 'function twice(n) { return n * x } { print (NR == 1 ? twice($2) : $2 ^ 2) }'], '2\n484\n'],
    ['!seen[$1]++ { gsub(/[0-9]+|^a/, "<&>"); print toupper($0) > ("/dev/" "stdout") }', '<A> <1>\nB <22>\n'],
    ['END { c = "echo x; exit 1"; while ((c | getline line) > 0) print line; close(c) }', 'x\n'],
    ['function asort(s) { return s s } { a[$1, NR] } END { if (("b", 2) in a) print asort(FNR) }', '22\n'],
  ]),
)
