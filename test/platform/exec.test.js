import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import t from 'tap'
import { makeProject } from '../support/project.js'

const exec = (project, command, options) => project.shport(['exec', '--on', 'no-perl', '--', ...command], options)

t.test('streams, arguments, the folder and the exit status pass through', async t => {
  const project = makeProject(t)
  const script = 'cat; pwd; printf "[%s]" "$@"; echo problem >&2; exit 42'
  const result = await exec(project, ['sh', '-c', script, 'sh', '', 'a b', '--on', "$x'*"], { input: 'input\n' })
  t.has(result, { stdout: `input\n${project.root}\n[][a b][--on][$x'*]`, stderr: 'problem', exitCode: 42 })
})

t.test('a command that is absent, or killed, gives the status that a shell would', async t => {
  const project = makeProject(t, { plain: '' })
  t.match(await exec(project, ['perl', '-v']), { exitCode: 127, stderr: /perl: command not found on no-perl/ })
  t.match(await exec(project, ['./plain']), { exitCode: 126, stderr: /not executable/ })
  t.has(await exec(project, ['sh', '-c', 'kill -s TERM $$']), { exitCode: 143 })
})

t.test('a signal reaches the command, and nothing is left behind', async t => {
  const project = makeProject(t)
  const running = exec(project, ['sh', '-c', 'trap "exit 7" TERM; echo ready; while sleep 0.1; do :; done'], { env: { TMPDIR: project.root } })
  await once(running.stdout, 'data')
  running.kill('SIGTERM')
  t.has(await running, { exitCode: 7 })
  t.strictSame(readdirSync(project.root), [])
})
