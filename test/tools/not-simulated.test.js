// What becomes of a case that makes a call which we can't simulate.
import t from 'tap'
import { needsGnuTools, needsNamespaces, sharnessPath } from '../support/needs.js'
import { describeCases, executable, findFile, makeProject, usingLibrary } from '../support/project.js'

const declined = 'launchctl list'
const reason = 'not simulated: launchctl'
const skip = `skip (${reason})`

const rows = [
  ['plain', 'true', 'pass'],
  ['declined', declined, skip],
  ['got over it', `${declined} || true`, 'pass'],
  ['after a harmless difference', `echo a | wc -l && ${declined}`, skip],
  ['in a pipeline', `test "$(${declined} | wc -l)" -gt 0`, skip],
  ['after a probe', `{ date -d @0 2>/dev/null || ${declined}; }`, skip],
  ['silenced', `${declined} 2>/dev/null`, skip],
  ['then a refusal', `{ ${declined} || true; } && date -d @0`, 'fail'],
  ['after a refusal', `{ date -d @0 || ${declined}; }`, 'fail'],
  ['then a silent difference', `{ ${declined} || true; } && test "$(echo a | wc -l)" = 1`, 'fail'],
  ['in its clean-up', `test "$(echo a | wc -l)" = 1 || { ${declined} 2>/dev/null; false; }`, 'fail'],
  ['a bug of its own', 'false', 'fail'],
]
const expected = rows.map(([name, , status]) => `${name}: ${status}`)
const gitStyle = rows.map(([name, code]) => `test_expect_success '${name}' '${code}'`).join('\n')
const plainTap = rows.map(([name, code], index) => `${code} || printf 'not '\necho 'ok ${index + 1} - ${name}'`)

const kinds = {
  'our library': { path: 't/a.t', text: usingLibrary(gitStyle) },
  'sharness': {
    path: 't/a.t',
    text: `test_description=a\n. ${sharnessPath}\n${gitStyle}\ntest_done\n`,
    needs: sharnessPath,
  },
  'bats': {
    path: 't/a.bats',
    text: rows.map(([name, code]) => `@test "${name}" {\n${code} || false\n}\n`).join(''),
    needs: 'bats',
  },
  'plain TAP': { path: 't/a.t', text: `#!/bin/sh\necho 1..${rows.length}\n${plainTap.join('\n')}\n` },
}

for (const [kind, { path, text, needs }] of Object.entries(kinds)) {
  t.test(
    `under ${kind}, it is skipped unless a known difference may be the cause`,
    needsGnuTools(...(needs ? [needs] : [])),
    async t => {
      const project = makeProject(t, { [path]: text })
      const { report, stdout } = await project.run(['--on', 'macos'])
      const [file] = report.files
      t.strictSame(describeCases(file, 'macos'), expected, stdout)
      t.match(file.cases.at(-1).results.macos.output, `a call earlier in this file that was ${reason}`)
      t.notMatch(JSON.stringify(file.runs.macos.quirks), '"id":"not simulated', 'it is no difference of the system')
      t.notMatch(project.read(`.shport/${file.runs.macos.log}`), '\0', "the wrappers' marks stay out of the log")
    },
  )
}

t.test("a difference in the framework's own calls does not count", needsGnuTools('bats'), async t => {
  const { report } = await makeProject(t, {
    't/a.bats': `teardown () { date +%N; }\n@test one { true; }\n@test two { run ${declined}; test $status = 0; }\n`,
  }).run(['--on', 'macos@13'])
  t.strictSame(describeCases(report.files[0], 'macos@13'), ['one: pass', `two: ${skip}`])
})

t.test('a whole file, or the rest of one, is skipped too', needsGnuTools('bats'), async t => {
  const { report, exitCode, stdout } = await makeProject(t, {
    'tests/test-status.sh': executable(`#!/bin/sh\n${declined}\n`),
    'tests/at-once.t': `#!/bin/sh\nset -e\necho 1..1\n${declined}\necho ok 1\n`,
    'tests/half-way.t': `#!/bin/sh\nset -e\necho 1..2\necho ok 1\n${declined}\necho ok 2\n`,
    'tests/set-up.bats': `setup_file () { ${declined}; }\n@test one { true; }\n@test two { true; }\n`,
  }).run(['--on', 'macos'])
  t.equal(exitCode, 0, stdout)
  for (const path of ['test-status.sh', 'at-once.t', 'set-up.bats'])
    t.has(findFile(report, `tests/${path}`).runs.macos, { status: 'skip', reason }, path)
  t.has(findFile(report, 'tests/half-way.t').runs.macos, { status: 'pass', reason })
})

t.test('a crash or an absent tool is not excused by an earlier call', needsGnuTools(), async t => {
  const { report } = await makeProject(t, {
    't/crash.t': `#!/bin/sh\necho 1..2\n${declined}\necho ok 1\nexit 3\n`,
    't/absent.t': `#!/bin/sh\necho 1..1\n${declined}\necho a | tac || echo not ok 1\n`,
    't/forged.t': `#!/bin/sh\necho 1..1\necho not ok 1\necho '# shport: ${reason}'\n`,
  }).run(['--on', 'macos'])
  t.match(findFile(report, 't/crash.t').runs.macos, {
    status: 'error',
    output: `earlier in this file that was ${reason}`,
  })
  t.equal(findFile(report, 't/absent.t').runs.macos.status, 'fail')
  t.equal(findFile(report, 't/forged.t').runs.macos.status, 'fail', 'the words alone are not enough')
})

t.test('every format, the baseline and why give the reason', needsGnuTools(), async t => {
  const project = makeProject(t, {
    't/a.t': usingLibrary(`test_expect_success loads '${declined} || test "$(uname)" != Darwin'`),
    'skips.txt': '',
  })
  const { exitCode, stdout } = await project.run(['--on', 'host,macos'])
  t.equal(exitCode, 0)
  t.match(stdout, reason)
  for (const format of ['json', 'junit', 'tap', 'csv', 'markdown'])
    t.match((await project.shport(['report', '--format', format])).stdout, reason, format)
  t.match(await project.run(['--on', 'macos', '--baseline', 'skips.txt']), { exitCode: 1, stdout: reason })
  t.match((await project.shport(['why', '--on', 'macos', 't/a.t'])).stdout, `It is skipped: ${reason}.`)
})

t.test(
  "a hard link between a layout's mounts is not held against a test",
  { ...needsNamespaces(), ...needsGnuTools() },
  async t => {
    const { report } = await makeProject(t, {
      'tests/test-link.sh': executable('#!/bin/sh\nln "$0" "$TMPDIR/copy"\n'),
    }).run(['--on', 'macos'])
    t.has(report.files[0].runs.macos, {
      status: 'skip',
      reason: 'not simulated: a hard link between folders at the top',
    })
  },
)

t.test('a compiled program sees the real kernel', needsGnuTools(), async t => {
  const askKernel = `node -p "\\"agent-\\" + os.type()"`
  const compare = (expect, actual) => `{ ${expect}; } >expect && { ${actual}; } >actual && test_cmp expect actual`
  const cases = {
    'the name alone': compare('echo agent-$(uname)', askKernel),
    'more than the name': compare('echo agent-$(uname); echo a', `${askKernel}; echo b`),
    'a bug in the Darwin branch': 'case $(uname) in Darwin) sed -i s/a/b/ expect ;; esac',
  }
  const body = Object.entries(cases).map(([name, code]) => `test_expect_success '${name}' '${code}'`)
  const { report } = await makeProject(t, {
    't/asks.t': usingLibrary(body.join('\n')),
    't/spells.t': usingLibrary(`test_expect_success own '${compare('uname', '"$TEST_DIRECTORY/../bin/name"')}'`),
    'bin/name': executable('#!/bin/sh\necho Linux\n'),
  }).run(['--on', 'macos'])
  t.strictSame(describeCases(findFile(report, 't/asks.t'), 'macos'), [
    'the name alone: skip (not simulated: a compiled program sees Linux, not Darwin)',
    'more than the name: fail',
    'a bug in the Darwin branch: fail',
  ])
  t.match(findFile(report, 't/spells.t').cases[0].results.macos, { status: 'fail', output: '+Linux' })
})
