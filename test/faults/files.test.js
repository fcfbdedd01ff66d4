// Files that misbehave. test/process/process.test.js has those that hang, read their input or kill themselves.
import { statSync } from 'node:fs'
import t from 'tap'
import { readOutput } from '../../dist/harness/tap/reader.js'
import { needs } from '../support/needs.js'
import { caseStatuses, checks, findFile, makeProject, runStatuses } from '../support/project.js'
import { isRunning, needsLinux, waitForPid } from './processes.js'

const mebibyte = 1024 * 1024
t.jobs = 3

t.test(
  'a child in a session of its own is ended if it holds the pipe',
  { skip: needsLinux.skip || needs('setsid').skip },
  async t => {
    const project = makeProject(t, { 't/a.t': checks('setsid env -i sleep 60 & echo $! >pid') })
    t.strictSame(runStatuses((await project.run()).report), { 't/a.t': 'pass' })
    t.notOk(isRunning(await waitForPid(project)))
  },
)

t.test('a file may remove its own folder, its TMPDIR and the output folder', async t => {
  const project = makeProject(t, {
    'a/a.t': checks('rm -rf "$PWD" "$TMPDIR"'),
    'a/b.t': checks('true'),
    'b/a.t': checks('true'),
    'c/a.t': checks('rm -rf ../.shport'),
  })
  const { report } = await project.run(['-j1', '--cwd', 'file', 'a', 'b', 'c'])
  t.strictSame(runStatuses(report), { 'a/a.t': 'pass', 'a/b.t': 'error', 'b/a.t': 'pass', 'c/a.t': 'pass' })
})

t.test('a flood of output is cut in the log, is not kept in memory, and costs no result', async t => {
  const project = makeProject(t, {
    't/line.t': checks('dd if=/dev/zero bs=1048576 count=65 && echo'),
    't/names.t': `#!/bin/sh\nexec awk 'BEGIN { s = "x"; while (length(s) < 32768) s = s s; while (n++ < 1000) print s "\\n" s "\\nok - a name that is long enough " n; print "1..1000" }'\n`,
    't/bytes.t': "#!/bin/sh\nprintf '1..1\\nok 1 - a\\000b\\377\\n'\n",
  })
  const { report, exitCode } = await project.run([], { through: ['env', 'NODE_OPTIONS=--max-old-space-size=40'] })
  t.equal(exitCode, 0)
  t.strictSame(caseStatuses(findFile(report, 't/bytes.t')), { 'ab\ufffd': 'pass' })
  t.ok(statSync(project.path('.shport/logs/host/t/line.t.log')).size < 64 * mebibyte + 100)
  t.match(project.read('.shport/logs/host/t/line.t.log').slice(-100), /cut at 64 MiB/)
})

t.test('results without end are an error', async t => {
  const summarize = output => {
    const { status, reason, cases } = readOutput(output, { exit: 0 })
    return [status, reason, cases.length]
  }
  t.match(summarize(`1..1000001\n${'ok\n'.repeat(1_000_001)}`), ['error', /more than 1000000 results/, 1000])
  t.match(summarize(`ok - ${'x'.repeat(32_000)}\n`.repeat(2100)), ['error', /more than 64 MiB of text/, 1000])
})
