import t from 'tap'
import { noteIdleRequirements } from '../../dist/harness/prereqs/idle-requirements.js'
import { mergeReports } from '../../dist/harness/results/api.js'
import { isSuccess } from '../../dist/reports/success.js'
import { makeProject } from '../support/project.js'
import { makeReport } from '../support/reports.js'

const skipping = '#!/bin/sh\necho 1..1\necho "ok 1 - b # SKIP missing PERL"\n'

t.test('a name matches in any case, and one that matches nothing gets a warning', async t => {
  const files = { a: { host: ['a=skip:PERL', 'b=skip:!MINGW', 'c=skip:git>=2.48'] } }
  const outcomes = {
    'perl': 'fails',
    '!mingw': 'fails',
    'GIT>=2.48': 'fails',
    '!PERL': 'holds',
    'MINGW': 'holds',
    'SYMLINKS': 'holds',
    'PERLL': 'warns',
    '!MINGV': 'warns',
    'gti>=2.48': 'warns',
    'git>=2.84': 'warns',
  }
  for (const [name, expected] of Object.entries(outcomes)) {
    const report = makeReport(files, { required: [name] })
    t.equal(!isSuccess(report) ? 'fails' : noteIdleRequirements(report).length > 0 ? 'warns' : 'holds', expected, name)
  }
  t.match(noteIdleRequirements(makeReport(files, { required: ['prel'] })), [/prel\. Did you mean "PERL"\?/])
})

t.test('a merge judges the names by the whole', async t => {
  const required = ['JQ_TOOL', 'JQ_TOLL']
  const shard = (index, run) =>
    makeReport({ [index]: { host: run } }, { required, shard: { index, count: 2, split: 'x' } })
  const shards = [shard(1, ['a']), shard(2, ['a=skip:JQ_TOOL'])]
  t.same(shards.flatMap(noteIdleRequirements), [])
  t.match(mergeReports(shards).warnings, { length: 1, 0: /JQ_TOLL\./ })
  const machine = makeReport({ 1: { other: ['a'] } }, { required })
  t.equal(noteIdleRequirements(machine).length, 2)
  t.equal(mergeReports([...shards, machine]).warnings.length, 1)
})

t.test('run, import and report all warn of a slip in the config', async t => {
  const project = makeProject(t, { 'shport.toml': 'require = "PERLL"', 't/a.t': skipping, 'a.tap': '1..1\nok 1\n' })
  for (const args of [['run'], ['import', '--as', 'x', 'a.tap'], ['report', '--check', '--format', 'csv']]) {
    t.match(await project.shport(args), { exitCode: 0, all: /warning: .*PERLL/ }, args[0])
  }
})

t.test("report --check applies the config's gates, and those of its flags", async t => {
  const wavering = '#!/bin/sh\necho 1..1\nif mkdir seen 2>/dev/null; then echo not ok 1; else echo ok 1; fi\n'
  const project = makeProject(t, { 't/a.t': skipping, 't/b.t': wavering })
  await project.run(['--retries', '1'])
  const check = async (config, ...args) => {
    project.write('shport.toml', config)
    return (await project.shport(['report', ...args])).exitCode
  }
  t.equal(await check('', '--check'), 0)
  t.equal(await check('require = "PERL"', '--check'), 1)
  t.equal(await check('require = "PERL"'), 0, 'only a gate fails')
  t.equal(await check('flaky = "fail"', '--check'), 1)
  t.equal(await check('flaky = "fail"', '--flaky', 'warn'), 0)
  t.equal(await check('', '--flaky', 'fail'), 1)
  t.equal(await check('', '--require', 'perl'), 1)
})
