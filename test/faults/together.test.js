// Two runs at once, and one inside another.
import { readdirSync } from 'node:fs'
import t from 'tap'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { needsGnuTools } from '../support/needs.js'
import { checks, cliPath, makeProject, runStatuses } from '../support/project.js'
import { needsLinux } from './processes.js'

const shport = quoteCommand([process.execPath, cliPath])
t.jobs = 2

t.test('two runs take turns at a file, and leave one whole report', async t => {
  const project = makeProject(t, { 't/a.t': checks('mkdir mine && sleep 0.3 && rmdir mine') })
  const runs = await Promise.all([project.run(), project.run()])
  for (const { exitCode, report } of runs) t.strictSame([exitCode, runStatuses(report)], [0, { 't/a.t': 'pass' }])
  t.strictSame(readdirSync(project.path('.shport')), ['.gitignore', 'logs', 'report.json', 'times.json'])
})

t.test('an inner run takes nothing from the outer one', needsGnuTools(), async t => {
  const project = makeProject(t, {
    'shport.toml': 'baseline = "baseline"\n',
    'baseline': '',
    't/outer.t': checks(
      `cd 'trash directory.outer' && SHPORT_LIFTED=date/no-d ${shport} run --on no-perl t/inner.t >&2`,
    ),
    'trash directory.outer/t/inner.t':
      '#!/bin/sh\ntest "$SHPORT_PLATFORM,$SHPORT_WITH,$SHPORT_LIFTED" = no-perl,, && echo "1..0 # SKIP not in the baseline"\n',
  })
  const { exitCode, all } = await project.run(['--on', 'macos', '--with', 'OUTER', 't/outer.t'])
  t.equal(exitCode, 0, all)
  t.strictSame(runStatuses(JSON.parse(project.read('trash directory.outer/.shport/report.json')), 'no-perl'), {
    't/inner.t': 'skip',
  })
})

t.test('an inner run does not wait for a lock of the outer one', needsLinux, async t => {
  const project = makeProject(t, {
    't/a.t': checks(`test -n "$INNER" || INNER=t TMPDIR=$PWD ${shport} run --out inner >&2`),
  })
  t.has(await project.run(['--timeout', '60'], { env: { TMPDIR: project.root } }), { exitCode: 0 })
})
