// What holds for any report, and for any output.
import assert from 'node:assert/strict'
import t from 'tap'
import { OutputReader, readOutput } from '../../dist/harness/tap/reader.js'
import { assembleFile, splitFile } from '../../dist/reports/assemble.js'
import { checkBaseline, updateBaseline } from '../../dist/reports/baseline-gate.js'
import { createBaseline, formatBaseline, parseBaseline } from '../../dist/reports/baseline-syntax.js'
import { compareParts, isWorse } from '../../dist/reports/diff.js'
import { formatJson } from '../../dist/reports/formats/json.js'
import { listCells, listOutcomes, wholeFile } from '../../dist/reports/formats/shared/outcomes.js'
import { formatTap } from '../../dist/reports/formats/tap.js'
import { printable } from '../../dist/base/text.js'
import { mergeParts } from '../../dist/reports/merge.js'
import { labelPlatform } from '../../dist/reports/model.js'
import { parseReport } from '../../dist/reports/parse.js'
import { chooseShard } from '../../dist/reports/shards.js'
import { times } from '../support/random.js'
import { readRows } from '../support/scripts.js'
import { generateReport, saved } from './generate-report.js'
import { below, pick, shuffle, testProperty } from './rounds.js'

const asPart = report => ({ report, label: 'a report' })
const merge = reports => saved(mergeParts(reports.map(asPart)))
const compare = (old, current) => compareParts(asPart(old), asPart(current))
const isGone = () => false

const lines = [...readRows('streams.jsonl'), ...readRows('more-streams.jsonl')].flatMap(({ stdout }) =>
  stdout.split('\n'),
)
const oddBytes = ['é', '😀', '\r', '\0', '\ufeff', '\x1b[31m', '\x1b]0;x\x07', [0xff], [0xe2, 0x82], [0xf0, 0x9f]]

function generateChunks() {
  const makeOddity = () => (below(40) === 0 ? pick('x', 'é', '😀').repeat(16_000 + below(30_000)) : pick(...oddBytes))
  const output = Buffer.concat(
    times(1 + below(8), () => [pick(...lines), ...times(below(3), makeOddity), pick('\n', '\n', '\r\n', '')])
      .flat()
      .map(piece => Buffer.from(piece)),
  )
  const cuts = [0, ...times(below(40), () => below(output.length + 1)).sort((a, b) => a - b)]
  return cuts.map((start, index) => output.subarray(start, cuts[index + 1]))
}

testProperty(t, 'splitting output into any chunks changes nothing', generateChunks, chunks => {
  const [kind, ending] = [pick(undefined, 'git', 'bats'), { exit: below(2) }]
  const reader = new OutputReader(kind)
  for (const chunk of chunks) reader.write(chunk)
  assert.deepEqual(reader.end(ending), readOutput(Buffer.concat(chunks), ending, kind))
})

testProperty(t, 'a report survives JSON and back', generateReport, report =>
  assert.deepEqual(parseReport(formatJson(report)), report),
)

testProperty(t, 'a report survives TAP and back', generateReport, report => {
  const statusesInTap = { missing: 'skip', error: 'fail', timeout: 'fail' }
  const expected = listCells(report).flatMap(cell =>
    listOutcomes(cell).map(({ name = wholeFile, status }) => ({
      // TAP 13 has no escape for a backslash, so one that was doubled stays so.
      name: [labelPlatform(cell.platform), cell.file.path, name]
        .map(printable)
        .join(': ')
        .replaceAll('\\', '\\\\')
        .trim(),
      status: statusesInTap[status] ?? status,
    })),
  )
  const { status, cases } = readOutput(formatTap(report), { exit: 0 })
  assert.deepEqual(
    cases.map(({ name, status }) => ({ name, status })),
    expected,
  )
  assert.equal(status, expected.some(({ status }) => status === 'fail') ? 'fail' : 'pass')
})

testProperty(t, 'merged shards equal the whole', generateReport, report => {
  const count = 1 + below(4)
  const shards = times(count, (_, index) => {
    const { shard, paths } = chooseShard(
      report.files.map(({ path }) => path),
      { index: index + 1, count },
      new Map(),
    )
    return { ...report, shard, files: report.files.filter(({ path }) => paths.has(path)) }
  })
  assert.deepEqual(merge(shuffle(shards)), report)
})

/** Any of its columns and files, as another job would have run them. */
function takePart({ platforms, files }) {
  const kept = shuffle(platforms).slice(below(platforms.length))
  return saved({
    format: 1,
    platforms: kept,
    files: files
      .filter(() => below(4) > 0)
      .map(file => {
        const runs = kept.map(({ name }) => [name, splitFile(file).get(name)])
        return {
          path: file.path,
          ...assembleFile(
            new Map(runs.map(([name, { run, cases }]) => [name, { run: { ...run, ms: below(3) }, cases }])),
          ),
        }
      }),
    ...pick({}, {}, { partial: true }, { required: [pick('A', 'B')] }, { warnings: [pick('x', 'y')] }),
  })
}

testProperty(t, 'merging is independent of order', generateReport, report => {
  const parts = times(2 + below(4), () => takePart(report))
  assert.equal(JSON.stringify(merge(shuffle(parts))), JSON.stringify(merge(parts)))
})

testProperty(t, 'a report does not differ from itself', generateReport, report => {
  assert.deepEqual(compare(report, saved(report)), { findings: [], added: 0, warnings: [] })
})

/** A copy in which one case that passed has another result, or undefined if none passed. */
function worsen(report, result) {
  const worse = saved(report)
  const passes = worse.files.flatMap(({ path, cases }) =>
    cases.flatMap(({ name, results }) => {
      return Object.keys(results)
        .filter(platform => results[platform].status === 'pass')
        .map(platform => ({ results, place: { platform, file: path, case: name } }))
    }),
  )
  if (passes.length === 0) return undefined
  const { results, place } = pick(...passes)
  results[place.platform] = result
  return { worse, place }
}

testProperty(t, 'any single worsening is found', generateReport, report => {
  const [status, kind] = pick(
    ['fail', 'new-failure'],
    ['todo', 'new-failure'],
    ['skip', 'new-skip'],
    ['missing', 'vanished'],
  )
  const { worse, place } = worsen(report, { status }) ?? {}
  if (!worse) return
  const comparison = compare(report, worse)
  assert.ok(isWorse(comparison))
  // A case that is gone gives its place to the next of its name, and may count as skipped with the rest of its file.
  if (status === 'missing') return
  assert.deepEqual(
    comparison.findings.map(found => [found.kind, found.platform, found.file, found.case]),
    [[kind, place.platform, place.file, place.case]],
  )
})

testProperty(t, 'an updated baseline allows exactly its report', generateReport, report => {
  const update = (from, baseline) => formatBaseline(updateBaseline(from, baseline, isGone).updated)
  const text = update(report, createBaseline())
  const baseline = parseBaseline(text, 'baseline')
  assert.deepEqual(checkBaseline(report, baseline, isGone), { unexpected: [], stale: [] })
  assert.equal(update(report, baseline), text)

  const { worse, place } = worsen(report, { status: 'skip' }) ?? {}
  if (!worse) return
  assert.deepEqual(checkBaseline(worse, baseline, isGone), { unexpected: [place], stale: [] })
})
