import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import t from 'tap'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { needsGnuTools } from '../support/needs.js'
import { cliPath, executable, makeProject } from '../support/project.js'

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
  const running = exec(project, ['sh', '-c', 'trap "exit 7" TERM; echo ready; while sleep 0.1; do :; done'], {
    env: { TMPDIR: project.root },
  })
  await once(running.stdout, 'data')
  running.kill('SIGTERM')
  t.has(await running, { exitCode: 7 })
  t.strictSame(readdirSync(project.root), [])
})

const withTerminal = process.platform === 'linux' ? needsGnuTools('script') : { skip: "script is not util-linux's" }

t.test('a failure gets its hints on a terminal, and only there', withTerminal, async t => {
  const project = makeProject(t)
  const onTerminal = (platform, command, redirection = '') => {
    const words = quoteCommand([process.execPath, cliPath, 'exec', '--on', platform, ...command])
    return project.start(['script', '-qec', `${words} ${redirection}`, '/dev/null'])
  }
  const hint = /illegal option[^]*date -d @0\s+macOS's date has no -d \(date\/no-d\)\.\s+Try `date -r/
  t.match(await onTerminal('macos', ['date', '-d', '@0']), { exitCode: 1, stdout: hint })
  t.match(await onTerminal('macos', ['tac']), { exitCode: 127, stdout: /macOS has no tac \(tac\/absent\)/ })
  const polyfilled = await onTerminal('no-awk+polyfills', ['awk', 'BEGIN { exit 3 }'])
  t.match(polyfilled, { exitCode: 3, stdout: /polyfill for awk/ })
  t.has(await onTerminal('macos', ['sh', '-c', 'date -d @0 2>/dev/null; true']), { exitCode: 0, stdout: '' })
  t.has(await onTerminal('macos', ['date', '-d', '@0'], '2>errors'), { exitCode: 1, stdout: '' })
  t.match(project.read('errors'), /^date: illegal option -- d\nusage: .*\n$/)
})

t.test("a project's own program is found with the env that a run suggests, by exec too", async t => {
  const project = makeProject(t, {
    'bin/own-tool': executable('#!/bin/sh\necho found\n'),
    't/a.t': '#!/bin/sh\necho 1..1; own-tool >&2 && echo ok 1',
  })
  const [, setting] = /did not find "own-tool".*shport\.toml: (.*)/.exec((await project.run()).stdout)
  project.write('shport.toml', setting)
  t.equal((await project.run()).exitCode, 0)
  t.equal((await project.shport(['exec', '--on', 'no-perl', 'own-tool'])).stdout, 'found')
})
