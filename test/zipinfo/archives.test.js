import t from 'tap'
import { fileURLToPath } from 'node:url'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { field, makeArchive, member, pack } from './make-archive.js'
import { findDifferences, runPolyfill } from './run.js'

const commandPath = fileURLToPath(new URL('command.js', import.meta.url))
const plain = makeArchive([member({})])
const checksumOfA = 0xe8b7be43

const withArchives = (t, archives) =>
  makeProject(t, Object.fromEntries(Object.entries(archives).map(([name, text]) => [name, { text }])))
const callsFor = (optionSets, names, env) =>
  names.flatMap(name => optionSets.map(options => ({ args: [...options.split(' ').filter(Boolean), name], env })))

t.test('archives from zip and Git', needs('zipinfo', 'zip', 'git'), async t => {
  const project = makeProject(t, { 'tree/text': 'line\n'.repeat(99), 'tree/é/run': { text: '', mode: 0o6755 } })
  const made = await project.start([
    'sh',
    '-ec',
    `
    ln -s text tree/link
    zip -qry plain tree; zip -qr -P secret locked tree; zip -qr -fz wide tree; zip -qk dos tree/text
    { echo '#!/bin/sh'; cat wide.zip; } >prefixed.zip
    cd tree; git init -q; git archive -o ../empty.zip "$(git write-tree)"
    git add .; git archive -o ../git.zip "$(git -c user.name=a -c user.email=a@b commit-tree -m a "$(git write-tree)")"`,
  ])
  t.equal(made.stderr, '')
  const calls = callsFor(
    ['', '-1', '-h', '-t', '-mTz'],
    ['plain', 'locked', 'wide', 'dos', 'prefixed', 'empty', 'git'],
    { TZ: 'America/New_York' },
  )
  t.same(await findDifferences(project, calls), [])
})

t.test('odd members', needs('zipinfo'), async t => {
  const unicodePath = (checksum, name) => [field(0x7075, pack([1, 1], [4, checksum]), Buffer.from(name))]
  const project = withArchives(t, {
    'renamed.ZIP': makeArchive([
      member({ extra: unicodePath(checksumOfA, 'é') }),
      member({ extra: unicodePath(checksumOfA, '') }),
      member({ extra: unicodePath(0, 'stale') }),
    ]),
    'padded.zip': makeArchive([member({ extra: [field(0x5455, pack([1, 1], [4, 1e9])), pack([2, 7], [2, 99])] })]),
    'long.zip': makeArchive([member({ name: 'n'.repeat(5000) }), member({ name: '' })]),
  })
  const calls = ['C', 'C.UTF-8'].flatMap(LC_ALL => callsFor(['--t'], ['renamed', 'padded', 'long'], { LC_ALL }))
  t.same(await findDifferences(project, calls), [])
})

t.test('the header gives the recorded count, and the totals the true one', async t => {
  const members = Array(65_536 + 2).fill(member({}))
  const project = withArchives(t, {
    wide: makeArchive(members, { isZip64: true }),
    wrapped: makeArchive(members, { count: 2 }),
    saturated: makeArchive(members, { count: 65_535 }),
  })
  t.match(
    await runPolyfill(project, [
      { args: ['-h', 'wide'] },
      { args: ['-ht', 'wrapped'] },
      { args: ['-ht', 'saturated'] },
    ]),
    [
      { status: 0, stdout: /entries: 65538\n$/ },
      { status: 0, stdout: /entries: 2\n65538 files/ },
      { status: 3, stdout: /entries: 65535\n$/, stderr: /records 65535 members/ },
    ],
  )
})

t.test('faults and refusals name the polyfill', async t => {
  const project = withArchives(t, {
    'a.zip': plain,
    'cut': plain.subarray(0, -5),
    'vms': makeArchive([member({ host: 2 })]),
  })
  const rows = [
    [['missing'], 9, 'missing.zip: no such file'],
    [['cut'], 9, 'cut short'],
    [['.'], 9, 'is a directory'],
    [['-q', 'a'], 10, 'unknown option -q'],
    [['-v', 'a'], 10, '-v, is not supported'],
    [['*.zip'], 10, 'wildcard'],
    [['vms'], 10, 'VMS'],
  ]
  const results = await runPolyfill(
    project,
    rows.map(([args]) => ({ args })),
  )
  rows.forEach(([args, status, message], i) => {
    t.match(results[i], { status, stderr: /^zipinfo \(shport's polyfill\): / }, args.join(' '))
    t.match(results[i].stderr, message)
  })
})

t.test('it dies quietly of SIGPIPE when its reader leaves', async t => {
  const project = withArchives(t, { many: makeArchive(Array(9000).fill(member({}))) })
  const { all } = await project.start([
    'sh',
    '-c',
    '{ "$0" "$1" many; kill -l $? >signal; } | head -n 1; cat signal',
    process.execPath,
    commandPath,
  ])
  t.equal(all, 'Archive:  many\nPIPE')
})
