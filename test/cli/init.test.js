import t from 'tap'
import { loadProject } from '../../dist/harness/config/load.js'
import { discoverFiles } from '../../dist/harness/select/discover.js'
import { checks, makeProject, runStatuses } from '../support/project.js'

const findTests = async ({ root }) =>
  (await discoverFiles([], {}, await loadProject({ from: root }))).map(({ path }) => path)

t.test('a new project runs with shport, and without it', async t => {
  const project = makeProject(t)
  t.has(await project.shport(['init']), { exitCode: 0 })
  const { report } = await project.run()
  t.strictSame(
    [runStatuses(report), runStatuses(report, 'no-perl')],
    [{ 't/first.t': 'pass' }, { 't/first.t': 'pass' }],
  )
  t.match(await project.start(['./t/first.t'], { env: { SHPORT_LIB: '' } }), { exitCode: 0, stdout: /^ok 1 - sort/ })
})

t.test('it uses the test folder that is there, and overwrites nothing', async t => {
  const project = makeProject(t, { 'shport.toml': '# mine', 'tests/first.t': 'mine' })
  t.match(
    (await project.shport(['init'])).stdout,
    /kept +shport.toml.*\ncreated +tests\/shport-lib.sh\nkept +tests\/first.t/,
  )
  t.strictSame([project.read('shport.toml'), project.read('tests/first.t')], ['# mine', 'mine'])
})

t.test('the tests that a run found before still run', async t => {
  const spec = "Describe 'a'\nEnd\n"
  const script = '#!/bin/sh\ntrue\n'
  for (const [files, entries] of [
    [{ '.shellspec': '', 'spec/unit/a_spec.sh': spec }, '["t", "spec"]'],
    [{ 'a_test.sh': script, 'b_test.sh': script, 'test-c.sh': script }, '["t", "*_test.sh", "test-*.sh"]'],
    [{ 'test/a.t': checks('true'), 'tests/b.t': checks('true') }, '["test", "tests"]'],
    [{ 'tests/check.sh': script }, '["tests", "tests/check.sh"]'],
  ]) {
    const project = makeProject(t, files)
    const before = await findTests(project)
    await project.shport(['init'])
    t.match(project.read('shport.toml'), `\nfiles = ${entries}\n`)
    t.strictSame(
      (await findTests(project)).filter(path => !path.endsWith('/first.t')),
      before,
    )
  }
})

t.test('it adds nothing that would hide tests from a config that is there', async t => {
  const project = makeProject(t, { 'shport.toml': '', 'a_test.sh': '#!/bin/sh\ntrue\n' })
  t.match(await project.shport(['init']), { exitCode: 2, stderr: 'Put files = ["t", "*_test.sh"] in shport.toml' })
  t.notOk(project.exists('t'))
  project.write('shport.toml', 'files = ["t", "*_test.sh"]')
  t.has(await project.shport(['init']), { exitCode: 0 })
  t.strictSame(await findTests(project), ['a_test.sh', 't/first.t'])
})
