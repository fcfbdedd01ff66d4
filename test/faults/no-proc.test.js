import t from 'tap'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { needsNamespaces } from '../support/needs.js'
import { checks, cliPath, makeProject } from '../support/project.js'

const unshare = ['unshare', '--user', '--map-root-user']
const hideProc = 'mount -n -t tmpfs none /proc && exec "$@"'
const withoutProc = [...unshare, '--mount', '--propagation=private', 'sh', '-c', hideProc, 'sh']
const withForeignProc = [...unshare, '--pid', '--fork']
const cleansUp = '#!/bin/sh\ntrap "sleep 0.2; : >cleaned; exit 1" TERM\nsleep 60 & wait\n'

t.jobs = 3

for (const [name, through] of Object.entries({ 'no /proc': withoutProc, 'a foreign /proc': withForeignProc })) {
  t.test(`with ${name}, a file that is stopped can still clean up`, needsNamespaces(), async t => {
    const project = makeProject(t, { 't/a.t': cleansUp })
    const { report } = await project.run(['--timeout', '2', '--on', 'no-perl'], { through })
    t.match(report.platforms[0], { isolation: 'path', isolationReason: '/proc is missing' })
    t.ok(project.exists('cleaned'))
  })
}

t.test('with no /proc, an inner run does not wait for a lock of the outer one', needsNamespaces(), async t => {
  const inner = `INNER=t TMPDIR=$PWD ${quoteCommand([process.execPath, cliPath])} run --out inner >&2`
  const project = makeProject(t, { 't/a.t': checks(`test -n "$INNER" || ${inner}`) })
  const { exitCode } = await project.run(['--timeout', '60'], { through: withoutProc, env: { TMPDIR: project.root } })
  t.equal(exitCode, 0)
})
