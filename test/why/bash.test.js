// why, on the differences of macOS's bash.
import t from 'tap'
import { needsBash32, needsGnuTools, needsImitation, needsNamespaces, withoutBash32 } from '../support/needs.js'
import { checks, executable, makeProject, usingLibrary } from '../support/project.js'

const inNamespace = (...programs) => needsGnuTools().skip || needsNamespaces(...programs).skip
const withReal = { skip: needsBash32().skip || inNamespace() }
const imitated = (...programs) => ({ skip: needsImitation().skip || inNamespace(...programs) })

async function ask(t, files, { on = 'macos', env = withoutBash32, flags = [] } = {}) {
  const path = Object.keys(files).find(name => name.startsWith('t/'))
  const { stdout } = await makeProject(t, files).shport(['why', '--on', on, ...flags, '--json', path], { env })
  return JSON.parse(stdout).findings
}

const runsScript = {
  't/a.t': checks('test "$("$SHPORT_ROOT/bin/shout")" = A'),
  'bin/shout': executable('#!/bin/bash\nset -e\nword=a\necho "${word^^}"\n'),
}

t.test('a real bash is named as the cause, with the line that lint finds', withReal, async t => {
  const inTest = { 't/a.t': checks('word=a; test "$(echo "${word^^}")" = A').replace('/bin/sh', '/bin/bash') }
  const silenced = { ...runsScript, 't/a.t': checks('test "$(bin/shout 2>/dev/null)" = A') }
  const cases = [
    [inTest, { file: 't/a.t', line: 3 }],
    [runsScript, { file: 'bin/shout', line: 4 }],
    [silenced, { file: 'bin/shout', line: 4 }],
  ]
  const message = /^On macos, \/bin\/bash is a real bash 3\.2.*Most likely: .*\(bash\/no-case-conversion\)/
  for (const [files, place] of cases) {
    const findings = await ask(t, files, { env: {} })
    t.equal(findings.length, 1)
    t.match(findings[0], { kind: 'difference', tool: 'bash', ...place, message, portable: 'Use tr.' })
  }
  t.match(await ask(t, runsScript, { on: 'macos+homebrew', env: {} }), [{ tool: 'bash', line: 4 }])
})

const summarize = findings => findings.map(({ tool, quirks, file, line }) => `${tool} ${quirks} ${file}:${line}`)

t.test('a construct is found in a script that sh runs', imitated(), async t => {
  const files = { ...runsScript, 'bin/shout': executable('#!/bin/sh\necho $(case a in a) echo A ;; esac)\n') }
  t.strictSame(summarize(await ask(t, files)), ['bash bash/substitution-ends-by-counting bin/shout:2'])
})

t.test('a construct is found in a script that bash runs', imitated(), async t => {
  for (const on of ['macos', 'macos+homebrew']) {
    const findings = await ask(t, runsScript, { on })
    t.strictSame(summarize(findings), ['bash bash/no-case-conversion bin/shout:4'], on)
    t.match(findings[0], { call: '${word^^}', portable: 'Use tr.' })
  }
})

t.test('a harmless construct is not blamed, by PATH alone either', imitated(), async t => {
  const script = checks('shopt -s globstar 2>/dev/null\nmapfile -t lines </dev/null').replace('/bin/sh', '/bin/bash')
  for (const isolation of ['namespace', 'path']) {
    const findings = await ask(t, { 't/a.t': script }, { flags: ['--isolation', isolation] })
    t.strictSame(summarize(findings), ['bash bash/no-mapfile t/a.t:4'], isolation)
  }
})

t.test("a construct and a tool's quirk are both found", imitated(), async t => {
  const script = checks('mapfile -t lines </dev/null &&\ndate -d @0 >/dev/null').replace('/bin/sh', '/bin/bash')
  t.strictSame(summarize(await ask(t, { 't/a.t': script })), ['bash bash/no-mapfile t/a.t:3', 'date date/no-d t/a.t:4'])
})

t.test('a syntax error that ends the file is found', imitated(), async t => {
  const script = '#!/bin/bash\necho 1..1\necho a |& cat >/dev/null\necho ok 1\n'
  t.strictSame(summarize(await ask(t, { 't/a.t': script })), ['bash bash/no-error-pipe t/a.t:3'])
})

t.test("a construct is found in a bats file and in a case's body", imitated('bats'), async t => {
  const bats = '@test "passes" {\n  true\n}\n@test "reads" {\n  mapfile -t lines </dev/null\n}\n'
  t.strictSame(summarize(await ask(t, { 't/a.bats': bats })), ['bash bash/no-mapfile t/a.bats:5'])
  const body = usingLibrary("test_expect_success 'reads' '\ntrue &&\nmapfile -t lines </dev/null\n'")
  const files = { 't/a.t': body.replace('/bin/sh', '/bin/bash') }
  t.strictSame(summarize(await ask(t, files)), ['bash bash/no-mapfile t/a.t:6'])
})

t.test('each construct is a finding of its own', imitated(), async t => {
  const script = checks('declare -A map &&\nmapfile -t lines </dev/null').replace('/bin/sh', '/bin/bash')
  t.strictSame(summarize(await ask(t, { 't/a.t': script })), [
    'bash bash/no-associative-arrays t/a.t:3',
    'bash bash/no-mapfile t/a.t:4',
  ])
})

t.test('a script that turns an old bash away is found by its version', imitated(), async t => {
  const script = executable('#!/bin/bash\n((BASH_VERSINFO[0] >= 4)) || exit 1\necho A\n')
  t.strictSame(summarize(await ask(t, { ...runsScript, 'bin/shout': script })), ['bash bash/version bin/shout:2'])
})
