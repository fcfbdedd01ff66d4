import t from 'tap'
import { runJobs } from '../../dist/harness/run/schedule.js'
import { checks, makeProject } from '../support/project.js'

const needsToBeAlone = checks('mkdir busy && sleep 0.2 && rmdir busy')
// It passes only if the other file is running too.
const meets = (own, other) => checks(`: >${own} && until test -e ${other}; do sleep 0.05; done`)

t.test('files run in parallel', async t => {
  const project = makeProject(t, { 't/a.t': meets('a', 'b'), 't/b.t': meets('b', 'a') })
  t.has(await project.run(['-j2', '--timeout', '30']), { exitCode: 0 })
})

t.test('two runs of one file never overlap, even from two shports', async t => {
  const project = makeProject(t, { 't/a.t': needsToBeAlone })
  const results = await Promise.all(
    ['one', 'two'].map(out => project.shport(['run', '-j8', '--on', 'host,no-awk,no-sed,no-tr', '--out', out])),
  )
  t.match(results, [{ exitCode: 0 }, { exitCode: 0 }])
})

t.test('a serial suite runs one file at a time, beside other suites', async t => {
  const project = makeProject(t, {
    'shport.toml': 'files = ["free"]\n[[suite]]\nfiles = ["shared/*.t"]\nserial = true\n',
    'shared/a.t': needsToBeAlone,
    'shared/b.t': needsToBeAlone,
    'shared/c.t': needsToBeAlone,
    'shared/d.t': meets('d', 'e'),
    'free/e.t': meets('e', 'd'),
  })
  t.has(await project.run(['-j8', '--on', 'host,no-awk', '--timeout', '30']), { exitCode: 0 })
})

t.test('several failures in parallel bring a word about --serial', async t => {
  const project = makeProject(t, { 't/a.t': checks('false'), 't/b.t': checks('false') })
  t.match((await project.run(['-j2'])).stdout, /warning: .*try --serial/)
  t.notMatch((await project.run(['-j1'])).stdout, /warning/)
})

t.test('--serial does the same with no config', async t => {
  t.has(await makeProject(t, { 't/a.t': needsToBeAlone, 't/b.t': needsToBeAlone }).run(['-j8', '--serial']), {
    exitCode: 0,
  })
})

t.test('the slowest file of earlier runs starts first', async t => {
  const project = makeProject(t, { 't/a.t': checks('echo a >>order'), 't/b.t': checks('echo b >>order && sleep 1') })
  await project.run(['-j1'])
  await project.run(['t/a.t'])
  await project.run(['-j1'])
  t.equal(project.read('order').replaceAll('\n', ''), 'ab' + 'a' + 'ba')
})

t.test('the lane with the most work left goes first', async t => {
  const order = []
  const job = (lane, expectedMs) => ({
    lane,
    expectedMs,
    run: async () => {
      order.push(`${lane}${expectedMs}`)
    },
  })
  await runJobs([job('a', 5), job('b', 3), job('b', 4), job('c', 1)], 1, new AbortController().signal)
  t.strictSame(order, ['b4', 'a5', 'b3', 'c1'])
})
