import t from 'tap'
import { makeProject, runStatuses } from '../support/project.js'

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
