// Inputs past their limits. The files are sparse, so they cost nothing unless they are read.
import { truncateSync } from 'node:fs'
import t from 'tap'
import { checks, makeProject } from '../support/project.js'

const mebibyte = 1024 * 1024
t.jobs = 2

const oversized = [
  ['shport.toml', 1, ['run'], /over 1 MiB, the limit for a config/],
  ['baseline', 256, ['run', '--baseline', 'baseline'], /over 256 MiB, the limit for a baseline/],
  ['report.json', 500, ['report', 'report.json'], /over 500 MiB, the limit for a report/],
  ['logs.gz', 1024, ['import', '--as', 'aix', 'logs.gz'], /over its limit of 1024 MiB/],
]

for (const [name, limit, args, stderr] of oversized) {
  t.test(`${name} past its limit is refused`, async t => {
    const project = makeProject(t, { 't/a.t': checks('true'), [name]: Buffer.from('1f8b', 'hex') })
    truncateSync(project.path(name), limit * mebibyte + 1)
    t.match(await project.shport(args), { exitCode: 2, stderr })
  })
}

t.test('so is a report that never ends', async t => {
  t.match(await makeProject(t).shport(['report', '/dev/zero']), { exitCode: 2, stderr: /over 500 MiB/ })
})
