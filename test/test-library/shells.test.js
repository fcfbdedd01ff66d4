// The library must behave alike under every shell, with or without shport.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { readOutput } from '../../dist/harness/index.js'
import { needs } from '../support/needs.js'
import { libraryPath, makeProject, packageRoot, usingLibrary } from '../support/project.js'

const fixtures = join(packageRoot, 'test/fixtures/library')
const shells = [
  ['dash'],
  ['bash'],
  ['bash', '--posix'],
  ['ksh'],
  ['mksh'],
  ['zsh'],
  ['zsh', '--emulate', 'sh'],
  ['yash'],
  ['yash', '--posix'],
  ['posh'],
  ['busybox', 'sh'],
]

// Linux adds each child's page faults to its parent's count, in the eleventh field.
const countingChildren = `count () { read -r stat </proc/$$/stat && set -- $stat && faults=\${11}; }
count && before=$faults
test_expect_success 'a title' 'test_when_finished : && test_path_is_dir . && test_must_fail false'
count && after=$faults
test_expect_success 'no process' 'test $before = $after'
test_expect_success 'the count would show one' 'mkdir one && count && test $after -lt $faults'`

for (const shell of shells) {
  t.test(shell.join(' '), needs(shell[0]), async t => {
    const project = makeProject(t, { 'tmp/.keep': '' })
    const start = async path => {
      const { stdout, exitCode } = await project.start([...shell, path], {
        env: { SHPORT_LIB: libraryPath, TMPDIR: project.path('tmp') },
      })
      return { ...readOutput(stdout, { exit: exitCode }), exitCode }
    }
    const startBody = body => {
      project.write('one.t', usingLibrary(body))
      return start('one.t')
    }

    for (const name of readdirSync(fixtures)) {
      const titles = [
        ...readFileSync(join(fixtures, name), 'utf8').matchAll(
          /^test_expect_.*?'((?:pass|fail|skip|todo|fixed): [^']*)'/gm,
        ),
      ].map(match => match[1])
      const { status, reason, cases } = await start(join(fixtures, name))
      t.strictSame(
        cases.map(({ name, status }) => [name, status]),
        titles.map(title => [title, title.split(':')[0]]),
        name,
      )
      t.strictSame(
        [status, reason],
        [titles.some(title => title.startsWith('fail')) ? 'fail' : 'pass', undefined],
        `${name} ends well`,
      )
    }

    const exiting = await startBody(
      `test_atexit 'echo ran >"$TEST_DIRECTORY/at-exit"'\ntest_expect_success leaves 'echo last words; exit 0'`,
    )
    t.match(
      exiting,
      { status: 'error', exitCode: 1, cases: [{ name: 'leaves', status: 'fail', output: /\nlast words/ }] },
      'exit in a case',
    )
    t.equal(project.read('at-exit'), 'ran\n', 'test_atexit runs then too')
    t.match(
      await startBody("test_expect_success a '(test_cmp one) || true'"),
      { status: 'error', reason: /bug in the test script/, exitCode: 1 },
      'misuse in a subshell',
    )
    t.match(await startBody("skip_all='not today'"), { status: 'skip', reason: 'not today' }, 'skip_all')
    if (process.platform === 'linux')
      t.match(await startBody(countingChildren), { status: 'pass' }, 'a case that passes starts no process')
    t.not((await startBody("test_expect_success a 'if'")).exitCode, 0, 'a syntax error')
    t.strictSame(readdirSync(project.path('tmp')), ['.keep'], 'no scratch folder is left')
  })
}
