import t from 'tap'
import { readHelp } from '../../dist/harness/prereqs/help-text.js'
import { traceHistory } from '../../dist/harness/prereqs/history.js'
import { isPrereqName } from '../../dist/harness/config/prereq-names.js'
import { probePrereqs } from '../../dist/harness/prereqs/probe.js'
import { needs } from '../support/needs.js'
import { executable, makeProject } from '../support/project.js'

const release = (version, options) =>
  executable(`#!/bin/sh
case $* in
--version) echo "frob ${version}" ;;
--help) printf 'Commands:\\n  pull   Fetch things\\n' ;;
'pull --help') printf '  %s   Unlike --other\\n' ${options} ;;
*) test "$1" = ${version} ;;
esac
`)
const files = {
  'shport.toml': '[platforms.old]\npath = "old"\n[platforms.new]\npath = "new"\n[prereqs]\nNEW = "frob 1.10.0"\n',
  'old/frob': release('1.9.2', '--slow'),
  'new/frob': release('1.10.0', '--fast'),
}
const listRanges = rows => Object.fromEntries(rows.map(({ name, history }) => [name, history.range ?? history.pattern]))

t.test('answers by release become a range', async t => {
  const trace = (answers, versions = ['1.0.0', '1.1.0', '1.2.3', '2.0.0']) =>
    traceHistory(Object.fromEntries([...answers].map((answer, index) => [index, answer === 'y'])), {
      program: 'p',
      order: versions.map((version, index) => ({ platform: String(index), version })),
    })
  t.strictSame(trace('nnyy'), { pattern: 'starts', first: '1.2.3', range: 'p>=1.2.3' })
  t.strictSame(trace('ynnn'), { pattern: 'stops', first: '1.0.0', range: 'p<1.1' })
  t.strictSame(trace('nyyn'), { pattern: 'window', first: '1.1.0', range: 'p>=1.1<2.0' })
  t.strictSame(trace('ynyy'), { pattern: 'flickers', first: '1.0.0', ranges: ['p<1.1', 'p>=1.2.3'] })
  t.strictSame(
    [trace('yyyy').pattern, trace('nnnn').pattern, trace('ny', ['1.0.0', '1.0.0']).pattern],
    ['always', 'never', 'mixed'],
  )
  t.ok(isPrereqName(trace('nyyn').range))
})

t.test('the program is detected, and its releases are ordered by version', async t => {
  const { stdout } = await makeProject(t, files).shport([
    'prereqs',
    '--on',
    'host,new,old',
    'NEW',
    '--has',
    'frob pull --fast',
    '--has',
    'push',
    '--options',
    'pull',
  ])
  t.match(
    stdout,
    /old \(simulated\) +new \(simulated\) +host +First +Use\nfrob +1.9.2 +1.10.0 +none\nNEW +no +yes +no +1.10.0 +frob>=1.10 /,
  )
  t.match(
    stdout,
    /frob pull --fast .* frob>=1.10\nfrob push .* in none of these\nfrob pull --slow .* frob<1.10\n\nA range is only as exact/,
  )
})

t.test('it does not guess among programs', async t => {
  const from = makeProject(t, { ...files, 'old/zap': release('3.0', ''), 'new/zap': release('2.0', '') }).root
  const table = await probePrereqs({ from, on: ['old,new'], names: ['NEW'] })
  t.strictSame([table.releases, table.prereqs[0].history], [undefined, undefined])
  t.match(table.warnings, [/zap and frob differ.*--program/])
  await t.rejects(probePrereqs({ from, commands: true }), /--program/)
  await t.rejects(probePrereqs({ from, program: 'frob' }), /None of these platforms has a "frob"/)
})

t.test('Git reports its own commands and options', needs('git'), async t => {
  const has = ['fetch --dry-run', 'fetch -q', 'remote add', 'fetch --no-such', 'no-such --quiet']
  const { features } = await probePrereqs({ from: makeProject(t).root, program: 'git', has })
  t.strictSame(Object.values(listRanges(features)), ['always', 'always', 'always', 'never', 'never'])
})

t.test('help is read up to each description', async t => {
  const text =
    'usage: p c [-v] add [--tag=<t>]\n   or: p c rm\n\n  -q, --[no-]quiet   as --silent\n  -n,  --dry-run\n        like --pretend\n'
  t.strictSame(readHelp(text, ['p', 'c']), {
    commands: ['add', 'rm'],
    options: ['-v', '--tag', '-q', '--quiet', '--no-quiet', '-n', '--dry-run'],
  })
})
