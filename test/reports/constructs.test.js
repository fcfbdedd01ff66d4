// How the records of bash's differences are shown. Most scripts here write their own, so that each kind of place is met.
import t from 'tap'
import { note } from '../../dist/shims/wrapper/record.js'
import { needsGnuTools, needsImitation, withoutBash32 } from '../support/needs.js'
import { executable, makeProject, usingLibrary } from '../support/project.js'

const id = 'bash/no-mapfile'

/** It takes FILE:LINE and the construct. */
const recorder = executable(
  `#!/bin/sh\n${note(id, { tool: 'bash', args: ['PLACE', 'CODE'] })}\n`
    .replace('PLACE', `'"$1"'`)
    .replace('CODE', `'"$2"'`),
)

async function run(t, files) {
  const project = makeProject(t, { record: recorder, ...files })
  const result = await project.run(['--on', 'macos', 't'])
  return { ...result, project, quirks: result.report.files.map(({ runs }) => runs.macos.quirks) }
}

const failing = body => `#!/bin/sh\necho 1..1\n${body}\necho not ok 1 - reads\n`

t.test('a construct is shown with its place, in every format', needsGnuTools(), async t => {
  const { project, quirks, stdout } = await run(t, {
    'lib/read.sh': '\n\nmapfile -t lines\n',
    't/a.t': failing(`"$SHPORT_ROOT/record" "$SHPORT_ROOT/t/../lib/read.sh:3" 'mapfile -t lines'`),
  })
  t.strictSame(quirks, [[{ id, call: 'mapfile -t lines', at: { file: 'lib/read.sh', line: 3 }, count: 1 }]])
  const difference = `macOS's bash 3.2 has no mapfile or readarray (${id}).`
  const lines = ['a difference at lib/read.sh:3:', 'mapfile -t lines', difference, 'Use a while read loop.']
  t.match(stdout.replace(/^ +/gm, ''), lines.join('\n'))
  for (const format of ['markdown', 'junit', 'tap', 'github']) {
    const shown = (await project.shport(['report', '--format', format])).stdout
    t.match(shown, /lib\/read\.sh:3: mapfile -t lines: .* \(bash\/no-mapfile\)\. Use a while read loop/, format)
  }
})

t.test('a line that bash counted in a trap or an eval gives way to the one with the code', needsGnuTools(), async t => {
  const records = [':1" "trap ... EXIT', ':5" "mapfile a', ':6" "mapfile a']
  const tests = records.map((record, n) => [
    `t/${n}.t`,
    failing(`"$SHPORT_ROOT/record" "$SHPORT_ROOT/lib.sh${record}"`),
  ])
  const library = 'set -e\ntrap tidy EXIT\neval "true\nmapfile a"\ntrue\nmapfile "$name"\n'
  const { quirks } = await run(t, { 'lib.sh': library, ...Object.fromEntries(tests) })
  t.strictSame(
    quirks.map(([{ at }]) => `${at.file}:${at.line}`),
    ['lib.sh:2', 'lib.sh:4', 'lib.sh:6'],
  )
})

t.test('a place outside the project names no scratch folder, and a command has none', needsGnuTools(), async t => {
  const { quirks, stdout } = await run(t, {
    't/a.t': failing('"$SHPORT_ROOT/record" "${TMPDIR%/}/made.sh:7" "map""file"'),
    't/b.t': failing('"$SHPORT_ROOT/record" :2 "map""file"'),
  })
  t.match(quirks[0][0].at, { file: /^<scratch>/, line: 7 })
  t.strictSame(quirks[1][0].at, { line: 2 })
  t.match(stdout, 'a difference at line 2 of a command given to bash:')
})

t.test("a construct in a case's body is found in the test file", needsGnuTools(), async t => {
  const body = '"$SHPORT_ROOT/record" "$SHPORT_LIB:1" "mapfile lines" && false'
  const { quirks } = await run(t, {
    't/a.t': usingLibrary(['one', 'two'].map(name => `test_expect_success '${name}' '\n${body}\n'`).join('\n')),
  })
  t.strictSame(
    quirks[0].map(quirk => [quirk.case, quirk.at]),
    [
      ['one', { file: 't/a.t', line: 5 }],
      ['two', { file: 't/a.t', line: 8 }],
    ],
  )
})

t.test("bats's copy is shown as the file, and its own constructs are left out", needsGnuTools('bats'), async t => {
  const { quirks } = await run(t, {
    't/a.bats': `@test "reads" {
  # mapfile lines
  "$SHPORT_ROOT/record" "$BASH_SOURCE:$LINENO" 'mapfile lines'
  "$SHPORT_ROOT/record" "$BATS_LIBEXEC/bats-exec-test:9" 'mapfile frames'
  false
}\n`,
  })
  const own = quirks[0].filter(quirk => quirk.id === id)
  t.match(own, [{ call: 'mapfile lines', at: { file: 't/a.bats', line: 3 }, case: 'reads', count: 1 }])
})

t.test(
  'the imitation records a construct where it stands',
  { skip: needsImitation().skip || needsGnuTools('bats').skip },
  async t => {
    const project = makeProject(t, {
      'lib/read.bash': 'read_lines () {\n  mapfile -t lines </dev/null\n}\n',
      't/a.bats': 'load ../lib/read\n@test "reads" {\n  read_lines\n}\n@test "shouts" {\n  a=b\n  echo "${a^^}"\n}\n',
    })
    const { report } = await project.run(['--on', 'macos', 't'], { env: withoutBash32 })
    const fired = report.files[0].runs.macos.quirks.filter(quirk => quirk.id.startsWith('bash/'))
    t.strictSame(
      fired.map(quirk => [quirk.case, quirk.id, quirk.at]),
      [
        ['reads', id, { file: 'lib/read.bash', line: 2 }],
        ['shouts', 'bash/no-case-conversion', { file: 't/a.bats', line: 7 }],
      ],
    )
  },
)
