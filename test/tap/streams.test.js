import t from 'tap'
import { readOutput } from '../../dist/harness/index.js'
import { OutputReader } from '../../dist/harness/tap/reader.js'
import { makeProject } from '../support/project.js'
import { readRows } from '../support/scripts.js'

const rows = [...readRows('streams.jsonl'), ...readRows('more-streams.jsonl')]
const summarise = ({ name, status, missing }) => (missing ? [name, status, missing] : [name, status])

for (const { id, kind, stdout, exit, file, cases } of rows) {
  t.test(id, async t => {
    const reading = readOutput(stdout, { exit }, kind)
    t.strictSame([reading.status, reading.cases.map(summarise)], [file, cases])

    const reader = new OutputReader(kind)
    for (const byte of Buffer.from(stdout)) reader.write(Uint8Array.of(byte))
    t.strictSame(reader.end({ exit }), reading, 'the same, a byte at a time')
  })
}

t.test('the rows read the same through the command', async t => {
  const plain = rows.filter(({ kind }) => !kind)
  const project = makeProject(
    t,
    Object.fromEntries(
      plain.flatMap(({ id, stdout, exit }) => [
        [`t/${id}.t`, `#!/bin/sh\ncat data/${id}\nexit ${exit}\n`],
        [`data/${id}`, stdout],
      ]),
    ),
  )
  const { report } = await project.run()
  const got = report.files.map(({ path, runs, cases }) => [
    path,
    [runs.host.status, cases.map(({ name, results }) => summarise({ name, ...results.host }))],
  ])
  t.strictSame(
    Object.fromEntries(got),
    Object.fromEntries(plain.map(({ id, file, cases }) => [`t/${id}.t`, [file, cases]])),
  )
})

t.test('no output that is cut short is a pass', async t => {
  const outputs = ['ok 1 - a\nok 2 - b\n1..2', '1..2\nok 1 - a\nok', '*   ok 1: a\n*   ok 2: b\n* passed all 2 test(s)']
  const prefixes = outputs.flatMap(output => Array.from(output, (_, length) => output.slice(0, length)))
  t.strictSame(
    prefixes.filter(prefix => readOutput(prefix, { exit: 0 }).status !== 'error'),
    [],
  )
})

t.test('a crash is an error, even after whole output', async t => {
  t.match(readOutput('ok 1\n1..1\n', { signal: 'SIGSEGV' }), { status: 'error', reason: /SIGSEGV/ })
})

t.test('a very long line keeps its directive', async t => {
  t.equal(readOutput(`ok 1 - ${'x'.repeat(1e6)} # SKIP no\n1..1\n`, { exit: 0 }).cases[0].status, 'skip')
})

t.test('a failed case keeps the lines that follow it', async t => {
  const { cases } = readOutput('not ok 1 - a\n# wanted 1\n# got 2\n# failed 1 among 1 test(s)\n1..1\n', { exit: 1 })
  t.equal(cases[0].output, 'wanted 1\ngot 2')
})
