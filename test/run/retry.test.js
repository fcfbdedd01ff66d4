import t from 'tap'
import { run } from '../../dist/harness/run/run.js'
import { formats } from '../../dist/reports/formats/formats.js'
import { createFormatContext } from '../../dist/harness/results/format-context.js'
import { mergeParts } from '../../dist/reports/merge.js'
import { parseReport } from '../../dist/reports/parse.js'
import { isSuccess } from '../../dist/reports/success.js'
import { checks, findFile, makeProject, runStatuses } from '../support/project.js'

const atFirst = (first, later) => `#!/bin/sh\nif mkdir "$0.seen" 2>/dev/null; then ${first}; else ${later}; fi\n`
const wavering = atFirst(
  'printf "1..2\\nok 1 - steady\\nnot ok 2 - wavers\\n"',
  'printf "1..2\\nok 1 - steady\\nok 2 - wavers\\n"',
)

t.test('a file that passes on a retry is flaky, in every format', async t => {
  const project = makeProject(t, {
    'shport.toml': 'retries = 2\n',
    't/case.t': wavering,
    't/crash.t': atFirst('exit 3', 'printf "1..1\\nok 1 - a\\n"'),
  })
  await run({ from: project.root })
  const report = parseReport(project.read('.shport/report.json'))
  const {
    runs: { host },
    cases,
  } = findFile(report, 't/case.t')
  t.has(host, { status: 'pass', flaky: { attempts: 2, failures: [{ status: 'fail', case: 'wavers' }] } })
  t.strictSame(
    cases.map(({ results }) => results.host.flaky),
    [undefined, true],
  )
  t.match(project.read(`.shport/${host.flaky.failures[0].log}`), 'not ok 2')
  t.notMatch(project.read(`.shport/${host.log}`), 'not ok 2')
  t.ok(isSuccess(report))
  t.notOk(isSuccess(mergeParts([{ report: { ...report, flakyFails: true }, label: 'a' }])))

  const expected = {
    terminal: /FLAKY 1 pass, 1 flaky\nt\/crash.t +FLAKY 1 pass\n.*2 runs: 0 passed, 2 flaky, 0 failed/s,
    tap: /wavers\n# \| flaky: .*\(whole file\)\n# \| flaky: .*ended in error/s,
    junit: /"wavers".*<flakyFailure [^]*"\(whole file\)".*<flakyFailure /,
    csv: /steady,host,false,pass,.*wavers,host,false,flaky,.*crash.t,,host,false,flaky,/s,
    markdown: /shport: FLAKY.*### Flaky.*case\.t.*crash\.t/s,
    github: /::warning file=t\/case.t,title=host%3A flaky/,
  }
  for (const [name, pattern] of Object.entries(expected))
    t.match((await formats[name]())(report, createFormatContext(report)), pattern, name)
})

t.test('only a pass ends a failure', async t => {
  const project = makeProject(t, { 't/broken.t': checks('false'), 't/skips.t': atFirst('exit 3', 'exit 77') })
  const retried = []
  const report = await run({
    from: project.root,
    retries: 2,
    onEvent: ({ type, path }) => type === 'file-retry' && retried.push(path),
  })
  t.strictSame(runStatuses(report), { 't/broken.t': 'fail', 't/skips.t': 'error' })
  t.strictSame(retried.sort(), ['t/broken.t', 't/broken.t', 't/skips.t'])
  t.notMatch(JSON.stringify(report), 'flaky')
  await t.rejects(run({ from: project.root, retries: -1 }), /whole number/)
})

t.test('the command shows each attempt, and can fail on a flaky file', async t => {
  const project = makeProject(t, { 't/a.t': checks('test -z "$GIT_DIR"'), 't/b.t': wavering })
  const { exitCode, stdout, report } = await project.run(['--retries', '1', '--flaky', 'fail'], {
    env: { GIT_DIR: project.path('.git') },
  })
  t.equal(exitCode, 1)
  t.match(stdout, /^RETRY +host +t\/b.t.*^FLAKY +host +t\/b.t.*A flaky run is not allowed/ms)
  t.equal(runStatuses(report)['t/a.t'], 'pass', "a hook's GIT_DIR does not reach a file")
})

t.test('a retry has to pass what broke', async t => {
  const prints = (...lines) => `printf '%s\\n' ${lines.map(line => `'${line}'`).join(' ')}`
  const fails = prints('1..2', 'ok 1 - a', 'not ok 2 - b')
  const crashes = `${prints('1..3', 'ok 1 - a')}; kill -9 $$`
  const attempts = {
    skips: [fails, prints('1..2', 'ok 1 - a', 'ok 2 - b # SKIP busy'), 'fail'],
    todo: [fails, prints('1..2', 'ok 1 - a', 'not ok 2 - b # TODO later'), 'fail'],
    vanishes: [fails, prints('1..2', 'ok 1 - a', 'ok 2 - c'), 'fail'],
    shorter: [fails, prints('1..1', 'ok 1 - a'), 'fail'],
    late: [fails, prints('ok 1 - a', '# SKIP busy', '1..1'), 'fail'],
    namesake: [prints('1..2', 'not ok 1 - a', 'ok 2 - a'), prints('1..1', 'ok 1 - a'), 'fail'],
    crashSkips: [crashes, prints('1..3', 'ok 1 - a', 'ok 2 - b # SKIP busy', 'ok 3 - c'), 'error'],
    crashShorter: [crashes, prints('1..1', 'ok 1 - a'), 'error'],
    crashLate: [prints('ok 1 - a'), prints('ok 1 - a', '# SKIP busy', '1..1'), 'error'],
    crashPasses: [crashes, prints('1..3', 'ok 1 - a', 'ok 2 - b', 'ok 3 - c # SKIP always'), 'pass'],
    otherSkips: [fails, prints('1..2', 'ok 1 - a # SKIP busy', 'ok 2 - b'), 'pass'],
    hook: [prints('1..1', 'not ok 1 setup_file failed'), prints('1..1', 'ok 1 a'), 'pass'],
  }
  const byPath = choose =>
    Object.fromEntries(Object.entries(attempts).map(([name, row]) => [`t/${name}.t`, choose(...row)]))
  const project = makeProject(t, byPath(atFirst))
  const report = await run({ from: project.root, retries: 1 })
  t.strictSame(
    runStatuses(report),
    byPath((first, later, status) => status),
  )
  t.match(project.read(`.shport/${findFile(report, 't/skips.t').runs.host.log}`), 'not ok 2')
})
