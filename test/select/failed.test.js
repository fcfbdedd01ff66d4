import { rmSync } from 'node:fs'
import t from 'tap'
import { run } from '../../dist/harness/run/run.js'
import { isSuccess } from '../../dist/reports/success.js'
import { checks, makeProject } from '../support/project.js'

const listPairs = ({ files }) =>
  files.flatMap(({ path, runs }) => Object.entries(runs).map(([name, { status }]) => `${path} ${name} ${status}`))
const failsOn = platform => checks(`test -e "$SHPORT_ROOT/mended" || test "$SHPORT_PLATFORM" != ${platform}`)

t.test('--failed repeats the pairs that broke, on the same platforms', async t => {
  const project = makeProject(t, {
    'shport.toml': '[platforms.other]\n',
    't/a.t': failsOn('host'),
    't/b.t': checks('true'),
    'odd name': failsOn('other'),
  })
  const from = project.root
  await t.rejects(run({ from, failed: true }), /no such report/)
  await t.rejects(run({ from, failed: true, changed: true }), /Give one of them/)
  const first = await run({ from, paths: ['t', 'odd name'], on: ['host,other'], as: 'box', without: ['X'] })

  const again = await run({ from, failed: true })
  t.strictSame(listPairs(again), ['odd name box+other fail', 't/a.t box fail'])
  t.strictSame(again.platforms, first.platforms)
  t.notOk(again.partial)
  t.strictSame(listPairs(await run({ from, failed: true, on: ['host'] })), ['odd name host pass', 't/a.t host fail'])

  project.write('mended', '')
  t.ok(isSuccess(await run({ from, failed: true })))
  const last = project.read('.shport/report.json')
  const idle = await run({ from, failed: true })
  t.strictSame([idle.files, isSuccess(idle), project.read('.shport/report.json')], [[], true, last])
})

t.test('failures that are gone are not a success', async t => {
  const project = makeProject(t, { 't/a.t': checks('false') })
  await run({ from: project.root })
  rmSync(project.path('t/a.t'))
  await t.rejects(run({ from: project.root, failed: true }), /No file that failed .* is still there/)
})
