import t from 'tap'
import { assembleFile } from '../../dist/reports/assemble.js'

const ran = (...cases) => ({
  run: { status: 'pass', ms: 1 },
  cases: cases.map(text => ({ name: text.split(':')[0], status: text.split(':')[1] ?? 'pass' })),
})
const align = runs =>
  assembleFile(new Map(Object.entries(runs))).cases.map(({ name, results }) =>
    [name, ...Object.values(results).map(({ status }) => status)].join(' '),
  )

t.test('a case is known by its name and occurrence, not its number', async t => {
  t.strictSame(align({ a: ran('setup', 'x', 'setup:fail'), b: ran('new', 'setup', 'extra', 'x', 'setup') }), [
    'new missing pass',
    'setup pass pass',
    'extra missing pass',
    'x pass pass',
    'setup fail pass',
  ])
})

t.test('cases of one name stay in their order, whatever the order of the others', async t => {
  t.strictSame(align({ a: ran('y', 'x'), b: ran('x', 'y', 'x:fail') }), [
    'y pass pass',
    'x pass pass',
    'x missing fail',
  ])
})

t.test("a file that skips whole gives the other platforms' cases its reason", async t => {
  const skipped = { run: { status: 'skip', ms: 1, reason: 'no Perl', missing: ['PERL'] }, cases: [] }
  const { cases } = assembleFile(
    new Map([
      ['a', skipped],
      ['b', ran('x')],
    ]),
  )
  t.strictSame(cases, [
    { name: 'x', results: { a: { status: 'skip', reason: 'no Perl', missing: ['PERL'] }, b: { status: 'pass' } } },
  ])
})

t.test('cases that a broken run did not reach are missing, not skipped', async t => {
  t.strictSame(align({ a: { run: { status: 'timeout', ms: 1, reason: 'slow' }, cases: [] }, b: ran('x') }), [
    'x missing pass',
  ])
})
