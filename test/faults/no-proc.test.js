import t from 'tap'
import { quoteCommand } from '../../dist/shims/shell-quote.js'
import { needsNamespaces } from '../support/needs.js'
import { checks, cliPath, makeProject } from '../support/project.js'

const unshare = ['unshare', '--user', '--map-root-user']
const withoutProc = [...unshare, '--mount', '--propagation=private', 'sh', '-c', 'mount -n -t tmpfs none /proc && exec "$@"', 'sh']
const withForeignProc = [...unshare, '--pid', '--fork']

t.jobs = 3

for (const [name, through] of Object.entries({ 'no /proc': withoutProc, "another namespace's /proc": withForeignProc })) {
  t.test(`with ${name}, a file that is stopped can still clean up`, needsNamespaces(), async t => {
    const project = makeProject(t, { 't/a.t': '#!/bin/sh\ntrap "sleep 0.2; : >cleaned; exit 1" TERM\nsleep 60 & wait\n' })
    await project.run(['--timeout', '2'], { through })
    t.ok(project.exists('cleaned'))
  })
}

t.test('with no /proc, an inner run does not wait for a lock of the outer one', needsNamespaces(), async t => {
  const inner = `INNER=t TMPDIR=$PWD ${quoteCommand([process.execPath, cliPath])} run --out inner >&2`
  const project = makeProject(t, { 't/a.t': checks(`test -n "$INNER" || ${inner}`) })
  t.has(await project.run(['--timeout', '60'], { through: withoutProc, env: { TMPDIR: project.root } }), { exitCode: 0 })
})
