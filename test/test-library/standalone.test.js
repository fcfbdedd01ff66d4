// A test file run by hand: its options, its environment and its messages.
import { existsSync } from 'node:fs'
import t from 'tap'
import { readOutput } from '../../dist/harness/index.js'
import { needs } from '../support/needs.js'
import { libraryPath, makeProject, usingLibrary } from '../support/project.js'

async function runByHand(t, body, args = [], env = {}) {
  const project = makeProject(t, { 'a.t': usingLibrary(body) })
  const result = await project.start(['sh', 'a.t', ...args], {
    env: { SHPORT_LIB: libraryPath, TMPDIR: project.root, ...env },
  })
  return { ...result, ...readOutput(result.stdout, { exit: result.exitCode }) }
}

const fiveCases = ['setup', 'two', 'slow three', 'four', 'five']
  .map(title => `test_expect_success '${title}' true`)
  .join('\n')

t.test('--run', async t => {
  const selections = [
    [['--run=2'], [2]],
    [
      ['--run', '1,3-4'],
      [1, 3, 4],
    ],
    [
      ['-r', '-2'],
      [1, 2],
    ],
    [['--run=4-'], [4, 5]],
    [['--run=!slow'], [1, 2, 4, 5]],
    [['--run=setup,2-4,!3'], [1, 2, 4]],
  ]
  for (const [args, expected] of selections) {
    const { cases } = await runByHand(t, fiveCases, args)
    t.strictSame(
      cases.flatMap(({ status }, index) => (status === 'pass' ? [index + 1] : [])),
      expected,
      args.join(' '),
    )
  }
})

t.test('-v and -x show a case at work, and keep the TAP clean', async t => {
  const body = "test_expect_success a 'echo $((6 * 7))'"
  t.notMatch((await runByHand(t, body)).all, /42/)
  t.has(await runByHand(t, body, ['-v']), { stdout: 'ok 1 - a\n1..1' })
  t.match((await runByHand(t, body, ['-v'])).stderr, /^42$/m)
  t.match((await runByHand(t, body, ['-vx'])).stderr, /\+ echo 42/)
})

t.test('-i stops at the first failure and keeps its files', async t => {
  const { cases, status, stderr } = await runByHand(
    t,
    'test_expect_success a \': >evidence && test_when_finished "rm evidence" && false\'\ntest_expect_success b true',
    ['-i'],
  )
  t.strictSame([status, cases.length], ['fail', 1])
  t.ok(existsSync(`${/kept: (.*)/.exec(stderr)[1]}/evidence`))
})

t.test('--chain-lint refuses a broken chain', async t => {
  t.match(await runByHand(t, "test_expect_success a 'false; true'", ['--chain-lint']), {
    status: 'error',
    reason: /broken &&-chain/,
  })
  t.match(await runByHand(t, "test_expect_success a 'true && true'", ['--chain-lint']), { status: 'pass' })
})

t.test('an unknown option is refused', async t => {
  t.match(await runByHand(t, fiveCases, ['--nope']), { exitCode: 2, stderr: /unknown option '--nope'/ })
})

t.test('the environment is clean', async t => {
  const dirty = {
    GIT_DIR: '/real/.git',
    XDG_CONFIG_HOME: '/real',
    ZIPINFO: '-1',
    CDPATH: '/',
    TZ: 'Asia/Tokyo',
    LC_TIME: 'de_DE',
  }
  const { status, all } = await runByHand(
    t,
    `test_expect_success a '
    test -z "$GIT_DIR$XDG_CONFIG_HOME$ZIPINFO$CDPATH$LC_TIME" && test "$TZ $LC_ALL" = "UTC C" && test "$HOME" = "$PWD" && test_dir_is_empty .
  '`,
    [],
    dirty,
  )
  t.equal(status, 'pass', all)
})

t.test('a failed assertion prints its evidence', async t => {
  const { cases } = await runByHand(
    t,
    `test_expect_success a 'echo pear >x && echo plum >y && test_cmp x y'
test_expect_success b 'test_grep fig x'
test_expect_success c 'test_must_fail no-such-command'`,
  )
  t.match(
    cases.map(({ output }) => output),
    [/-pear\n\+plum/, /no match for: fig x\n'x' holds:\npear/, /not found: no-such-command/],
  )
})

t.test('misuse is a bug in the test, not a failure', async t => {
  const misuses = [
    'test_expect_success alone',
    "test_expect_success 'A B' a true",
    "test_have_prereq 'git=>2'",
    "test_have_prereq 'git^2.1'",
    'test_when_finished true',
    "test_expect_success a 'test_seq x'",
  ]
  for (const body of misuses)
    t.match(await runByHand(t, body), { status: 'error', reason: /bug in the test script/ }, body)
})

t.test('prove accepts its output', needs('prove'), async t => {
  const project = makeProject(t, {
    'good.t': usingLibrary(
      "test_expect_success a true\ntest_expect_success NO b false\ntest_expect_failure 'c # d' false",
    ),
    'bad.t': usingLibrary("test_expect_success 'a # TODO b' false"),
  })
  const prove = name => project.start(['prove', '--exec', 'sh', name], { env: { SHPORT_LIB: libraryPath } })
  t.match(await prove('good.t'), { exitCode: 0, stdout: /Tests=3/ })
  t.match(await prove('bad.t'), { exitCode: 1, stdout: /Failed test: {2}1/ })
})
