import t from 'tap'
import { why } from '../../dist/harness/index.js'
import { needs, needsGnuTools } from '../support/needs.js'
import { checks, makeProject, usingLibrary } from '../support/project.js'
import { explainModel } from './model.js'

const ask = (t, on, script, files) =>
  why({ from: makeProject(t, { 't/a.t': script, ...files }).root, on, path: 't/a.t', isolation: 'path' })
const summarize = ({ findings }) => findings.map(({ kind, tool }) => [kind, tool].join(' ').trim()).sort()

t.test('one cause is found by halving, and at once if the output names it', async t => {
  for (const guilty of [0, 1, 37, 63]) {
    const fails = on => on.includes(guilty)
    const { found, runs } = await explainModel(64, fails)
    t.strictSame(found, [`tool${guilty}`])
    t.ok(runs <= 13, `${runs} runs`)
    t.strictSame(await explainModel(64, fails, `tool${guilty}: illegal option`), { found, runs: 4 })
  }
})

t.test('several causes are all found', async t => {
  t.strictSame((await explainModel(16, on => on.includes(3) && on.includes(9))).found, ['tool3', 'tool9'])
  t.strictSame((await explainModel(16, on => on.includes(3) || on.includes(9))).found, ['tool3', 'tool9'])
})

t.test('a harmless quirk is not blamed for a failure that comes in a rhythm', async t => {
  for (const rhythm of [
    run => run === 0,
    run => run % 2 === 0,
    run => run % 3 === 0,
    run => run % 3 !== 1,
    run => run % 4 === 0,
    run => run < 2,
  ]) {
    for (const count of [1, 2, 5])
      t.strictSame((await explainModel(count, (_, run) => rhythm(run))).found, ['flaky'], `${rhythm} with ${count}`)
  }
})

t.test('it blames the call that did harm, and not the quirks that fired harmlessly', needsGnuTools(), async t => {
  const project = makeProject(t, {
    't/a.t': usingLibrary(`test_expect_success 'counts' '
	test $(echo a | wc -l) -eq 1 &&
	echo a | uniq -c >/dev/null
'
test_expect_success 'stamps' '
	echo date && date +%s &&
	date -d @86400 +%F >stamp || :
'
test_expect_success 'reads the stamp' '
	{ date --version || :; } && test $(wc -l <stamp) -eq 1
'`),
  })
  const { exitCode, stdout } = await project.shport(['why', '--on', 'macos', 't/a.t'])
  t.equal(exitCode, 1)
  t.match(
    stdout,
    `FAIL  macos (simulated)  t/a.t:10  reads the stamp
      date -d @86400 +%F
      macOS's date has no -d (date/no-d). The call is in the earlier case "stamps".
      Try \`date -r`,
  )
  t.equal(stdout.match(/^FAIL/gm).length, 1)
  t.notOk(project.exists('.shport'))
})

t.test('a script that asks which system it is on', needsGnuTools(), async t => {
  const branching = (onDarwin, check) =>
    usingLibrary(`test_expect_success edits '
	echo a >f && echo wc -l >script && sh script <f >count &&
	case $(uname) in
	Darwin) sed -i "" ${onDarwin} f ;;
	*) sed -i s/a/b/ f ;;
	esac && ${check}
'`)
  const results = await Promise.all(
    [branching('s/a/b/', 'grep -x 1 count'), branching('s/a/c/', 'grep b f')].map(script => ask(t, 'macos', script)),
  )
  t.strictSame(results.map(summarize), [['difference wc'], ['difference uname']])
})

t.test('lint shows the line where no shim can', needs('busybox'), async t => {
  const { findings, runs } = await ask(
    t,
    'busybox',
    usingLibrary("test_expect_success greps '\n\techo 1 | grep -P 1\n'"),
  )
  t.match(findings, [{ tool: 'grep', line: 5, call: 'grep -P 1', message: /Most likely: BusyBox's grep has no -P/ }])
  t.equal(runs, 4)
})

t.test('causes that need each other, and causes that do not', needs('perl', 'gzip'), async t => {
  const [either, both] = await Promise.all(
    ['||', '&&'].map(joint => ask(t, 'no-gzip+no-perl+no-tac', checks(`perl -e 1 ${joint} echo | gzip >/dev/null`))),
  )
  t.strictSame(summarize(either), ['difference gzip', 'difference perl'])
  t.match(either.findings[0].message, /only together with/)
  t.strictSame(summarize(both), ['difference gzip', 'difference perl'])
  t.notMatch(both.findings[0].message, /only together with/)
})

t.test('a variable of the platform', async t => {
  const { findings } = await ask(t, 'odd', checks('test -z "$ODD"'), {
    'shport.toml': '[platforms.odd]\nenv = { ODD = 1, EVEN = 2 }',
  })
  t.match(findings, [{ kind: 'difference', message: 'odd sets the variable ODD.' }])
})

t.test('no difference is blamed for what the platform did not cause', async t => {
  const counting = condition => checks(`echo >>count && test $(($(wc -l <count) ${condition})) = 0`)
  const results = await Promise.all(
    ['false', 'true']
      .map(checks)
      .concat(['== 1', '% 2', '% 3 != 2', '% 3 == 1'].map(counting))
      .map(script => ask(t, 'no-tac+no-rev', script)),
  )
  t.strictSame(results.map(summarize), [['fails-on-host'], [], ['flaky'], ['flaky'], ['flaky'], ['flaky']])
})

t.test('for a skip it shows the probe', async t => {
  const { findings } = await ask(
    t,
    'no-tac+no-rev',
    usingLibrary(`test_lazy_prereq TAC '
	echo a | tac
'
test_expect_success TAC reverses true
test_expect_success TYPO never true`),
  )
  t.match(findings, [
    {
      kind: 'skip',
      case: 'reverses',
      tool: 'tac',
      probe: 'echo a | tac',
      message: /probe of TAC, in t\/a.t:4, failed.*has no tac/,
    },
    { kind: 'skip', case: 'never', message: /on the host too.*mistyped/ },
  ])
})
