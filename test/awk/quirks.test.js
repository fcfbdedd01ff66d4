import t from 'tap'
import { awkQuirks } from '../../dist/shims/polyfills/awk/quirks.js'
import { input, refused, samples } from './quirk-cases.js'
import { runCalls } from './run.js'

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
