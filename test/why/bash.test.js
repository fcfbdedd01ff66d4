// why, on the differences of macOS's bash.
import t from 'tap'
import { needsBash32, needsGnuTools, needsNamespaces } from '../support/needs.js'
import { checks, executable, makeProject } from '../support/project.js'

const inNamespace = (...programs) => needsGnuTools().skip || needsNamespaces(...programs).skip
const withReal = { skip: needsBash32().skip || inNamespace() }

async function ask(t, files, { on = 'macos', env } = {}) {
  const path = Object.keys(files).find(name => name.startsWith('t/'))
  const { stdout } = await makeProject(t, files).shport(['why', '--on', on, '--json', path], { env })
  return JSON.parse(stdout).findings
}

const shouting = shell => executable(`#!${shell}\nset -e\nword=a\necho "\${word^^}"\n`)
const runsScript = shell => ({
  't/a.t': checks('test "$("$SHPORT_ROOT/bin/shout")" = A'),
  'bin/shout': shouting(shell),
})

t.test('a real bash is named as the cause, with the line that lint finds', withReal, async t => {
  const inTest = { 't/a.t': checks('word=a; test "$(echo "${word^^}")" = A').replace('/bin/sh', '/bin/bash') }
  const silenced = { ...runsScript('/bin/bash'), 't/a.t': checks('test "$(bin/shout 2>/dev/null)" = A') }
  const cases = [
    [inTest, { file: 't/a.t', line: 3 }],
    [runsScript('/bin/bash'), { file: 'bin/shout', line: 4 }],
    [silenced, { file: 'bin/shout', line: 4 }],
  ]
  const message = /^On macos, \/bin\/bash is a real bash 3\.2.*Most likely: .*\(bash\/no-case-conversion\)/
  for (const [files, place] of cases) {
    const findings = await ask(t, files)
    t.equal(findings.length, 1)
    t.match(findings[0], { kind: 'difference', tool: 'bash', ...place, message, portable: 'Use tr.' })
  }
  t.match(await ask(t, runsScript('/bin/bash'), { on: 'macos+homebrew' }), [{ tool: 'bash', line: 4 }])
})
