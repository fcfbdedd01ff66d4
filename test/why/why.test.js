import t from 'tap'
import { why } from '../../dist/harness/index.js'
import { findSmallest } from '../../dist/harness/why/search.js'
import { needs, needsGnuTools } from '../support/needs.js'
import { checks, makeProject, usingLibrary } from '../support/project.js'

const ask = (t, on, script, files) => why({ from: makeProject(t, { 't/a.t': script, ...files }).root, on, path: 't/a.t', isolation: 'path' })
const summarize = ({ findings }) => findings.map(({ kind, tool }) => [kind, tool].join(' ').trim()).sort()

t.test('one cause among 64 takes seven runs at most, and two that need each other are both found', async t => {
  const candidates = Array.from({ length: 64 }, (_, index) => index)
  for (const guilty of [0, 1, 37, 63]) {
    let runs = 0
    t.strictSame(await findSmallest(candidates, 64, async on => (runs++, on.includes(guilty))), [guilty])
    t.ok(runs <= 7)
  }
  t.strictSame(await findSmallest(candidates, 8, async on => on.includes(3) && on.includes(40)), [40, 3])
})

t.test('it blames the call that did harm, and not the quirks that fired harmlessly', needsGnuTools(), async t => {
  const project = makeProject(t, { 't/a.t': usingLibrary(`test_expect_success 'counts' '
	test $(echo a | wc -l) -eq 1 &&
	echo a | uniq -c >/dev/null
'
test_expect_success 'stamps' '
	date -d @86400 +%F >stamp || :
'
test_expect_success 'reads the stamp' '
	{ date --version || :; } && test $(wc -l <stamp) -eq 1
'`) })
  const { exitCode, stdout } = await project.shport(['why', '--on', 'macos', 't/a.t'])
  t.equal(exitCode, 1)
  t.match(stdout, `FAIL  macos (simulated)  t/a.t:9  reads the stamp
      date -d @86400 +%F
      macOS's date has no -d (date/no-d). The call is in the earlier case "stamps".
      Try \`date -r`)
  t.equal(stdout.match(/^FAIL/gm).length, 1)
  t.notOk(project.exists('.shport'))
})

t.test('causes that need each other, and causes that do not', needs('perl', 'gzip'), async t => {
  const [either, both] = await Promise.all(['||', '&&'].map(joint => ask(t, 'no-gzip+no-perl+no-tac', checks(`perl -e 1 ${joint} echo | gzip >/dev/null`))))
  t.strictSame(summarize(either), ['difference gzip', 'difference perl'])
  t.match(either.findings[0].message, /only together with/)
  t.strictSame(summarize(both), ['difference gzip', 'difference perl'])
  t.notMatch(both.findings[0].message, /only together with/)
})

t.test('a variable of the platform', async t => {
  const { findings } = await ask(t, 'odd', checks('test -z "$ODD"'), { 'shport.toml': '[platforms.odd]\nenv = { ODD = 1, EVEN = 2 }' })
  t.match(findings, [{ kind: 'difference', message: 'odd sets the variable ODD.' }])
})

t.test('no difference is blamed for what the platform did not cause', async t => {
  const counting = condition => checks(`echo >>count && test $(($(wc -l <count) ${condition})) = 0`)
  const results = await Promise.all(['false', 'true'].map(checks).concat(['== 1', '% 2', '% 3 != 2', '% 3 == 1'].map(counting)).map(script => ask(t, 'no-tac+no-rev', script)))
  t.strictSame(results.map(summarize), [['fails-on-host'], [], ['flaky'], ['flaky'], ['flaky'], ['flaky']])
})

t.test('for a skip it shows the probe', async t => {
  const { findings } = await ask(t, 'no-tac+no-rev', usingLibrary(`test_lazy_prereq TAC '
	echo a | tac
'
test_expect_success TAC reverses true
test_expect_success TYPO never true`))
  t.match(findings, [
    { kind: 'skip', case: 'reverses', tool: 'tac', probe: 'echo a | tac', message: /probe of TAC, in t\/a.t:4, failed.*has no tac/ },
    { kind: 'skip', case: 'never', message: /on the host too.*mistyped/ },
  ])
})
