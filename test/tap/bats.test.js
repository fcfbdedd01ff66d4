// The lines are in the forms that those releases of bats print.
import t from 'tap'
import { readOutput } from '../../dist/harness/index.js'
import { importFiles, sumUp } from '../import/import.js'

const source = `@test "finds # TODO notes" { false; }
@test "needs perl" { skip "no perl (5.8)"; }
@test "(maybe) later" { skip; }
@test 'has # skip inside' { true; }
@test "done in 5ms" { true; }
@test "- a \\# \\$b" { true; }
`
const expected =
  'fail finds # TODO notes=fail needs perl=skip (maybe) later=skip has # skip inside=pass ' +
  'done in 5ms=pass - a \\# $b=pass'

const logs = {
  '0.4': String.raw`1..6
not ok 1 finds # TODO notes
ok 2 # skip (no perl (5.8)) needs perl
ok 3 # skip (maybe) later
ok 4 has # skip inside
ok 5 done in 5ms
ok 6 - a \# $b`,
  '1.2 --timing': String.raw`1..6
not ok 1 finds # TODO notes in 0sec
ok 2 needs perl # skip no perl (5.8)
ok 3 (maybe) later # skip
ok 4 has # skip inside in 0sec
ok 5 done in 5ms in 0sec
ok 6 - a \# $b in 0sec`,
  '1.6 --timing --report-formatter': String.raw`1..6
not ok 1 finds # TODO notes in 9ms # in 9 ms
ok 2 needs perl # skip no perl (5.8)
ok 3 (maybe) later # skip
ok 4 has # skip inside in 10ms
ok 5 done in 5ms in 12ms # in 12 ms
ok 6 - a \# $b in 13ms # in 13 ms`,
  '1.14 --timing, with a timeout and descriptor 3': String.raw`1..6
working...not ok 1 finds # TODO notes in 1043ms # timeout after 1s
ok 2 needs perl in 7ms # skip no perl (5.8)
ok
1..9
ok 3 (maybe) later in 7ms # skip
# ok 4 has # skip inside
working...ok 4 has # skip inside in 9ms
ok 5 done in 5ms in 15ms
ok 6 - a \# $b in 17ms`,
  '1.14 tap13': String.raw`TAP version 13
1..6
not ok 1 finds # TODO notes
  ---
  message: |
    not ok 9
  ...
not ok 2 needs perl # SKIP no perl (5.8)
not ok 3 (maybe) later # SKIP
not ok 4 has # SKIP inside
ok 5 done
ok 6 - a \# $b`,
  '1.14 --pretty --timing': String.raw`a.bats
   finds # TODO notes1/6 in 0 sec ✗ finds # TODO notes [1050 (timeout: 1s)]
   (in test file test/a.bats, line 1)
   - a line of output
 - needs perl (skipped: no perl (5.8)) [13]
 - (maybe) later (skipped) [15]
 - has (skipped: inside in 11ms) []
 ✓ done in 5ms [18]
 ✓ - a \# $b [9]

6 tests, 0 failures, 3 skipped, 1 timed out in 1 seconds`,
}

for (const [release, log] of Object.entries(logs)) {
  t.test(`the same cases from ${release}`, async t => {
    const report = await importFiles(t, { 'ci.log': log, 'test/a.bats': source }, { file: 'test/a.bats' })
    t.strictSame(sumUp(report), { 'test/a.bats': expected })
    t.equal(report.files[0].cases[1].results.aix.reason, 'no perl (5.8)')
  })
}

t.test("a log shows by itself that it is bats's", async t => {
  const read = async log => Object.values(sumUp(await importFiles(t, { 'ci.log': log })))
  t.strictSame(await read('1..1\nnot ok 1 a # TODO b\n# (in test file a.bats, line 1)\n'), ['fail a # TODO b=fail'])
  t.strictSame(await read('1..2\nok 1 a in 3ms\nok 2 b in 2ms # skip\n'), ['pass a=pass b=skip'])
  t.strictSame(await read('1..1\nnot ok 1 a # TODO b\n'), ['pass a=todo'], 'or is plain TAP')
  t.strictSame(await read(' ✓ a\n\n1 test, 0 failures\n'), ['pass a=pass'])
  t.strictSame(await read('a.bats\n ✓ a\nb.bats\n ✓ b\n'), ['pass a=pass', 'error b=pass'], 'cut short')
  t.strictSame(await read('a.bats\n ✓ a\n\n2 tests, 0 failures, 1 not run\n'), ['error a=pass'])
})

t.test("without the file's names", async t => {
  const read = text => readOutput(text, { exit: 0 }, 'bats').cases.map(({ name, status }) => `${name}=${status}`)
  t.strictSame(read('1..2\nok 1 done in 5ms\nok 2 a # skipped b\n'), ['done in 5ms=pass', 'a # skipped b=pass'])
  t.strictSame(read('1..2\nok 1 # skip (a (b) c) d (e) f\nok 2 # skip g\n'), ['d (e) f=skip', 'g=skip'])
  t.strictSame(read('1..1\nnot ok 1 a # skip why\n'), ['a=fail'], 'a skip whose teardown fails')
})

t.test('what bats says outside any test', async t => {
  const read = (text, exit = 1) => readOutput(text, { exit }, 'bats')
  t.match(read('1..1\nnot ok 1 setup_file failed\n'), { status: 'error', reason: 'its setup_file failed' })
  t.match(read('1..1\nok 1 a\nnot ok 2 teardown_suite\n'), { status: 'error', reason: 'its teardown_suite failed' })
  t.match(read('1..1\nnot ok 1 bats-gather-tests\n'), { status: 'error', reason: 'bats could not load it' })
  t.equal(read('1..1\nok 1 a\nMarking test run as failed due to `bats:focus` tag.\n', 0).status, 'error')
  t.equal(read('1..0\n').status, 'skip')
  t.equal(read('1..0\n', 2).status, 'error')
})
