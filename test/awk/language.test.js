import t from 'tap'
import { checkOutputs, runCalls } from './run.js'

const raw = String.raw

t.test('patterns and records', t =>
  checkOutputs(t, [
    ['NR == 2, NR == 3; /4/, /4/', '2\n3\n4\n', { input: '1\n2\n3\n4\n5\n' }],
    ['!seen[$0]++', 'a\nb\n', { input: 'a\nb\na' }],
    ['END { print "end", $0, NF } BEGIN { print "begin" }', 'begin\nend a b 2\n', { input: 'a b\n' }],
    ['{ NF = 2; print; $4 = "d"; print; $0 = "x y z"; print NF, $NF }', 'a b\na b  d\n3 z\n', { input: 'a  b c\n' }],
    ['{ OFS = "-"; $1 = $1; OFS = ":"; print }', 'a-b\n', { input: 'a b\n' }],
    ['{ FS = ":"; print $1 }', 'a:b\nd\n', { input: 'a:b c\nd:e f\n' }],
    [['-F', '|', '{ print NF, $3 }'], '3 c\n0 \n', { input: 'a||c\n\n' }],
    [['-F', ', *|;', '{ print $2 $3 }'], 'bc\n', { input: 'a,  b;c\n' }],
    [['-F:', '-v', 'RS=', '{ print NR, NF }'], '1 3\n2 1\n', { input: '\n\na:b\nc\n\n\n\nd\n' }],
    [['-v', 'RS=[0-9]+', '{ print $0 "<" RT ">" }'], 'a<12>\nb<>\n', { input: 'a12b' }],
    ['{ print length($1), toupper($2) }', '3 \xe9A\xff\n', { input: 'a\0b \xe9a\xff\n' }],
  ]),
)

t.test('records that cross blocks of input', t =>
  checkOutputs(t, [
    ['{ print length }', '200000\n1\n', { input: `${'x'.repeat(200_000)}\ny` }],
    ['BEGIN { RS = "-(--)?" } { print length }', '65534\n1\n', { input: `${'x'.repeat(65_534)}---y` }],
    ['BEGIN { RS = "" } { print length }', '65535\n1\n', { input: `${'x'.repeat(65_535)}\n\ny\n` }],
  ]),
)

t.test('values', t =>
  checkOutputs(t, [
    [
      '{ print ($1 > $2), ($1 == $3), ($1 "" > $2), ("10" < 9), ($4 ? "t" : "f"), ($9 == 0) }',
      '1 1 0 1 f 0\n',
      { input: '10 9 1e1 0.0\n' },
    ],
    ['BEGIN { $0 = 1 / 3; print $0 * 3; $0 = "10"; print ($0 < 9), ($1 < 9) }', '1\n1 0\n'],
    ['BEGIN { print (x == 0), (x == ""), x + 1, "[" x "]" }', '1 1 1 []\n'],
    [
      'BEGIN { print 2^53, 10^20, 1/3, 0.1 + 0.2, 1e-5, "3x" + 1, -7 % 3, 010 }',
      '9007199254740992 100000000000000000000 0.333333 0.3 1e-05 4 -1 10\n',
    ],
    ['BEGIN { CONVFMT = "%.2f"; OFMT = "%.3f"; x = 3.14159; a[x]; for (k in a) print x, k, 17 "" }', '3.142 3.14 17\n'],
    ['BEGIN { print 2^3^2, -2^2, 1 " " -1, !0 + 1; print 1 && y = 2; print y }', '512 -4 1-1 2\n1\n2\n'],
    [
      'BEGIN { a[1, 2]; a[01]; a["01"]; a["1"]; print length(a), (1, 2) in a, 3 in a; delete a; print length(a) }',
      '3 1 0\n0\n',
    ],
    [
      'BEGIN { constructor = 1; __proto__["a"] = 2; record = "`${x}`"; print constructor, __proto__["a"], record }',
      '1 2 `${x}`\n',
    ],
  ]),
)

t.test('functions', t =>
  checkOutputs(t, [
    ['function f(n) { return n < 2 ? 1 : n * f(n - 1) } BEGIN { print f(10) }', '3628800\n'],
    [
      'function fill(a,  own) { own[++n]; a[n]; return length(own) } function pass(b) { return fill(b) } BEGIN { print pass(x), pass(x), length(x) }',
      '1 1 2\n',
    ],
    ['function size(x) { return length(x) } BEGIN { a[1]; print size(a), size("abc") }', '1 3\n'],
    ['function skip() { next } /a/ { skip() } 1', 'b\n', { input: 'a\nb\n' }],
    ['function and(a, b) { return a b } BEGIN { print and(1, 2) }', '12\n'],
    [
      'BEGIN { print substr("hello", 2, 3), substr("hello", 4), index("hello", "l"), split(" a b ", p), p[2] }',
      'ell lo 3 2 b\n',
    ],
    [
      'BEGIN { print match("foobar", /o+|oob/), RLENGTH, match("ab", /a?(ab)?/), RLENGTH, match("x", /y/), RLENGTH }',
      '2 3 1 2 0 -1\n',
    ],
    [raw`BEGIN { s = "abc"; print gsub(/b*/, "-", s), s; sub(/a/, "[&\\&]", s); print s }`, '3 -a-c-\n-[a&]-c-\n'],
    [
      raw`BEGIN { print gensub(/(a|ab)(c?)/, "<\\2\\1>", "g", "ab abc"), gensub(/x/, "-", 2, "xxx") }`,
      '<ab> <cab> x-x\n',
    ],
    ['{ print /^(a*)*b$/, match($0, /(a|aa)+c/) }', '0 0\n', { input: `${'a'.repeat(200)}\n` }],
    [
      'BEGIN { printf "%.0f %.0f %.2f|%5s|%-4d|%*d|%c%c|%x\\n", 0.5, 1.5, 0.125, "a", 7, 3, 1, 65, "bc", -1 }',
      '0 2 0.12|    a|7   |  1|Ab|ffffffffffffffff\n',
    ],
    ['BEGIN { srand(7); a = rand(); b = rand(); print srand(7), a == rand(), a != b, (a >= 0 && a < 1) }', '7 1 1 1\n'],
    [
      'BEGIN { print strftime("%F %T %j %a %G-%V", mktime("2020 13 1 1 2 3")) }',
      '2021-01-01 01:02:03 001 Fri 2020-53\n',
    ],
    [
      'BEGIN { print strftime("%H %Z %z", 1600000000), mktime("2020 7 1 12 0 0") }',
      '08 EDT -0400 1593619200\n',
      { env: { TZ: 'America/New_York' } },
    ],
    ['BEGIN { print strftime("%H:%M %Z", 0), strftime("%H", 0, 1) }', '05:30 IST 00\n', { env: { TZ: 'IST-5:30' } }],
  ]),
)

t.test('arguments, files and commands', t =>
  checkOutputs(t, [
    [
      ['{ print x, FILENAME, FNR, NR } END { print x }', 'x=1', 'f', 'x=2', '-', 'x=3'],
      '1 f 1 1\n2 - 1 2\n3\n',
      { files: { f: 'a\n' }, input: 'b\n' },
    ],
    [
      ['-f', 'main', '-f', 'lib', '-v', raw`x=a\tb`],
      'a\tb\n',
      { files: { main: 'BEGIN { say(x) }', lib: 'function say(s) { print s }' } },
    ],
    [
      ['BEGIN { ARGV[1] = ""; ARGV[ARGC++] = "f" } { print; nextfile }', 'missing', 'f'],
      '1\n1\n',
      { files: { f: '1\n2\n' } },
    ],
    ['NR == 1 { getline; getline x; print $0, x, NR, getline }', '2 3 3 0\n', { input: '1\n2\n3\n' }],
    [
      'BEGIN { print "a" > "f"; close("f"); print "b" >> "f"; close("f"); while ((getline l < "f") > 0) print l; print (getline < "no"), NR }',
      'a\nb\n-1 0\n',
    ],
    ['{ print | "sort" } END { close("sort"); print "end" }', 'a\nb\nend\n', { input: 'b\na\n' }],
    ['BEGIN { c = "echo 1 2; exit 3"; c | getline; print $2, close(c), close(c) }', '2 3 -1\n'],
    ['BEGIN { printf "a"; print system("echo b; exit 4") }', 'ab\n4\n'],
    ['BEGIN { system("echo \xe9"); print ENVIRON["WORD"] }', '\xe9\n\xc3\xa9\n', { env: { WORD: 'é' } }],
    ['BEGIN { print "x" | "true"; system("sleep 0.05"); print "y" | "true"; print close("true") }', '0\n'],
  ]),
)

t.test('exit runs END, and keeps its status', async t => {
  t.match(await runCalls(t, [{ args: ['BEGIN { exit 3 } { print } END { print "end"; exit }'], input: 'a\n' }]), [
    { status: 3, stdout: /^end\n$/ },
  ])
})

t.test('a fault gives a message and status 2', async t => {
  const rows = [
    [[], /no program is given/],
    [['-q', '1'], /unknown option -q/],
    [['-v', '1x=2', '1'], /-v needs name=value/],
    [['-f', 'missing'], /cannot read the program missing: no such file/],
    [['1', 'missing'], /cannot open missing: no such file/],
    [['BEGIN {\n  print 1 +\n}'], /line 2: expected an expression, found a newline\n\tprint 1 \+/],
    [['BEGIN { print "a }'], /no closing "/],
    [['!x = 1'], /syntax error/],
    [['{ 1 + x = 2 }'], /syntax error/],
    [['BEGIN { break }'], /break is outside a loop/],
    [['BEGIN { substr("a") }'], /substr is given too few arguments/],
    [['/a(/'], /a \( is not closed/],
    [['BEGIN { x = 1; x[1] }'], /x is used both as an array and as a scalar/],
    [['function f(a) { a[1] } BEGIN { f(1) }'], /a is used as an array, but was given a scalar/],
    [['function f(a) { a = 1 } BEGIN { x[1]; f(x) }'], /a is an array, and cannot be assigned to/],
    [['BEGIN { asort(a) }'], /calling undefined function asort/],
    [['{ print 1 / $1 }'], /division by zero \(at record 1 of -\)/],
    [['{ print $-1 }'], /there is no field -1/],
    [['BEGIN { printf "%d" }'], /too few arguments/],
    [['BEGIN { print > "no/such" }'], /cannot write to no\/such/],
    [['function f() { f() } BEGIN { f() }'], /call stack/],
  ]
  const results = await runCalls(
    t,
    rows.map(([args]) => ({ args, input: '0\n' })),
  )
  rows.forEach(([args, stderr], i) => t.match(results[i], { status: 2, stdout: /^$/, stderr }, JSON.stringify(args)))
})

t.test('a variable that would steer gawk brings a warning', async t => {
  t.match(await runCalls(t, [{ args: ['-v', 'IGNORECASE=1', '/a/'], input: 'A\n' }]), [
    { status: 0, stdout: /^$/, stderr: /IGNORECASE is an ordinary variable/ },
  ])
})
