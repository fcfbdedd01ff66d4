// The other tests of awk also try each of their calls in memory: see runCalls.
import t from 'tap'
import { runAwkInMemory } from '../../dist/shims/polyfills/awk/in-memory.js'
import { differencesOf } from './differences.js'
import { files, generatePrograms, input } from './generate-program.js'
import { surroundingsOf, tryInMemory, unhurried } from './in-memory.js'
import { compareWithMemory, runInProcess } from './run.js'

const seed = Number(process.env.AWK_TEST_SEED ?? 1)
const count = Number(process.env.AWK_TEST_PROGRAMS ?? 150)
const systems = [undefined, 'macos', 'macos@10.10.0', 'freebsd', 'posix', 'nawk', undefined, 'solaris']

const unasked = what => () => {
  throw new Error(`${what} was asked for`)
}
const nothing = {
  variable: unasked('a variable'),
  listEnvironment: unasked('the environment'),
  readFile: unasked('a file'),
  readInput: unasked('input'),
}

async function checkAllRunInMemory(t, calls) {
  t.equal(compareWithMemory(t, calls, await runInProcess(t, calls)), calls.length)
}

t.test(`${count} programs from seed ${seed}, on each system in turn`, async t => {
  const calls = generatePrograms(seed, count).map((program, i) => ({
    args: [program.replace(/>>? "out"/g, '> "/dev/stderr"'), '-', 'w=010', 'other'],
    files: { ...files, out: 'a\n', missing: '' },
    input,
    system: systems[i % systems.length],
  }))
  // A few programs double a string again and again, which would take a process long.
  const modest = calls.filter(tryInMemory)
  t.ok(modest.length > count * 0.8, `${modest.length} are not given up`)
  await checkAllRunInMemory(t, modest)
})

t.test('a run leaves nothing to the next', t => {
  const zoned = (TZ, program) => ({ args: [`BEGIN { print ${program} }`], env: { TZ } })
  const show =
    '{ print $1, $2, NR, FILENAME, RSTART, 0.1, 0.2 "", rand(), srand(), /a\\sb/; a[1, 2]; for (k in a) print k }'
  const change = 'FS = OFS = RS = ORS = SUBSEP = "x"; CONVFMT = OFMT = "%e"; NR = 7; srand(9); match("ab", /b/)'
  return checkAllRunInMemory(
    t,
    [
      { args: [`BEGIN { ${change} }`] },
      { args: [`function f() { ${change}; print 1 / 0 } BEGIN { f() }`] },
      ...systems.map(system => ({ args: [show], input: 'a b\n', system })),
      // A time that comes twice is read by the offset of the one before.
      zoned('EST5EDT,M3.2.0,M11.1.0', 'mktime("2020 1 1 0 0 0")'),
      zoned('EST5EDT,M3.2.0,M11.1.0', 'mktime("2020 11 1 1 30 0")'),
      zoned('JST-9', 'strftime("%H %Z", 0), ENVIRON["TZ"]'),
      ...[{}, { POSIXLY_CORRECT: '' }].map(env => ({
        args: [String.raw`{ sub(/a/, "\\\\\\\\") } 1`],
        input: 'a',
        system: 'macos',
        env,
      })),
    ].flatMap(call => [call, call, call]),
  )
})

t.test('long texts and hard regular expressions give the same results', t =>
  checkAllRunInMemory(t, [
    {
      args: ['{ print /a*a*a*b/, match($0, /a+c?a*$/), RLENGTH, gsub(/a?a?b|c/, "-") }'],
      input: `${'a'.repeat(120)}c`,
    },
    { args: [`{ print /${'a?'.repeat(12)}${'a'.repeat(12)}/ }`], input: 'a'.repeat(12) },
    { args: ['-v', 'RS=', '-F', ' *, *', '{ n += NF } END { print n, NR }'], input: 'a , b\nc\n\n'.repeat(20_000) },
    { args: ['-f', '-', 'f', '-', '/dev/null'], input: '{ print FILENAME, $0 }', files: { f: 'a\n' } },
  ]),
)

t.test('output keeps its order', async t => {
  const program = 'BEGIN { print 1; fflush(); print 2 > "/dev/stderr"; print 3 > "/dev/stderr"; print 4; exit 5 }'
  t.same(runAwkInMemory([program], undefined, nothing, unhurried), {
    output: [
      { to: 1, bytes: '1\n' },
      { to: 2, bytes: '2\n3\n' },
      { to: 1, bytes: '4\n' },
    ],
    status: 5,
  })
})

t.test('a program that could have an effect is given up before anything is read', async t => {
  const effects = [
    'system("x")',
    '"x" | getline',
    'print | "x"',
    'print > "x"',
    'printf 1 >> $1',
    'print > "/dev/fd/3"',
  ]
  for (const effect of effects) {
    t.equal(runAwkInMemory([`function f() { ${effect} } { print }`], undefined, nothing, unhurried), undefined, effect)
  }
  t.equal(runAwkInMemory(['1', '/dev/fd/3'], undefined, nothing, unhurried), undefined, 'a descriptor of the caller')
})

t.test('what the surroundings lack or throw ends the run, and no quirk is reported', async t => {
  const rows = [
    ['readInput', ['{ print }']],
    ['readInput', ['BEGIN { getline x < "-" }']],
    ['readInput', ['-f', '/dev/stdin']],
    ['readFile', ['1', 'f']],
    ['readFile', ['-f', 'f']],
    ['readFile', ['BEGIN { getline x < "f" }']],
    ['listEnvironment', ['BEGIN { print ENVIRON["A"] }']],
  ]
  const thrown = Object.assign(new RangeError('not yet'), { code: 'EAGAIN' })
  const fired = []
  const differences = differencesOf('macos', id => fired.push(id))
  for (const [name, args] of rows) {
    const run = answer => runAwkInMemory(['-Ft', ...args], differences, { ...nothing, [name]: answer }, unhurried)
    const interrupt = () => {
      throw thrown
    }
    t.equal(
      run(() => undefined),
      undefined,
      args.join(' '),
    )
    t.equal(
      t.throws(() => run(interrupt)),
      thrown,
    )
  }
  t.same(fired, [])
  t.equal(tryInMemory({ args: ['BEGIN { strftime() }'], env: { TZDIR: 'zones' } }), undefined, 'a relative TZDIR')
})

t.test('work without end is given up', async t => {
  const programs = [
    'BEGIN { for (;;); }',
    'BEGIN { do continue; while (1) }',
    'function f(n) { if (n) f(n - 1) f(n - 1) } BEGIN { f(99) }',
    'BEGIN { ARGC = 1e15 } 1',
    '{ match($0, /a*a*a*b/); match($0, /(a|aa)*b/) }',
    '{ print gensub(/(a*)*b|(a)/, "\\\\2", 1) }',
    '/((a{999}){999}){999}/',
  ]
  const surroundings = surroundingsOf({ input: 'a'.repeat(200_000) })
  for (const program of programs) t.equal(runAwkInMemory([program], undefined, surroundings), undefined, program)
})

t.test('whatever is too big is given up, however much time there is', async t => {
  const statements = [
    'for (;;) print "y"',
    'for (s = "a"; ; ) s = s s',
    'for (s = "a"; ; ) gsub(/a+/, "&&", s)',
    'for ($0 = "a"; ; ) $2 = $0',
    's = sprintf("%200000d", 1); for (;;) a[n++] = toupper(s)',
    'x = sprintf("%400000000s", 1)',
    'x = sprintf("%.100000000f", 1)',
    'CONVFMT = "%400000000f"; x = length(0.5)',
    'x = strftime("%999999Y")',
    'NF = 40000000',
    'rshift(1, -1e9)',
    'f(2000)',
  ]
  for (const statement of statements) {
    t.equal(tryInMemory({ args: [`function f(n) { if (n) f(n - 1) } BEGIN { ${statement} }`] }), undefined, statement)
  }
})

t.test('a process reads earlier input first', async t => {
  const results = await runInProcess(t, [
    { args: ['{ print NR, $0 }'], earlierInput: 'a\nb\xff', input: 'c\nd\n' },
    { args: ['-f', '-'], earlierInput: 'BEGIN { pri', input: 'nt getline }' },
  ])
  t.same(
    results.map(({ stdout }) => stdout),
    ['1 a\n2 b\xffc\n3 d\n', '0\n'],
  )
})
