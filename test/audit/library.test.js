import t from 'tap'
import { audit } from '../../dist/harness/audit/audit.js'
import { needs, needsNamespaces } from '../support/needs.js'
import { checks, executable, makeProject, usingLibrary } from '../support/project.js'
import { auditProject } from './audit.js'

// A file's body starts on line 4.
t.test('guards of every form, and what lacks one', needs('cksum'), async t => {
  const { found, message, unjudged, prereqs, project } = await auditProject(
    t,
    {
      'shport.toml': '[prereqs]\nSUMS = "cksum </dev/null"\n',
      't/lib-sums.sh': '# cksum is used here\nempty=$(cksum /dev/null)\n',
      't/a.t': usingLibrary(`test_expect_success 'bare' 'cksum </dev/null'
test_expect_success 'harmless' 'cksum </dev/null || :'
test_expect_success SUMS 'makes' 'echo a >early && cksum early >sum'
test_expect_success SUMS,SYMLINKS 'idle' true
test_expect_success SUMS 'reads' 'test -f early && : >second && test -s sum'
test_expect_success SUMS 'reads in turn' 'test -f second'
test_expect_success SUMS 'reads in vain' '! grep bad sum'
test_expect_success 'depends' 'test -s sum'
test_lazy_prereq FANCY 'mkdir d && cksum </dev/null'
test_expect_success FANCY 'implied' 'cksum </dev/null'
test_expect_success FANCY 'implied and idle' true
test_expect_success 'inside' 'if test_have_prereq SUMS; then cksum </dev/null; fi'
test_expect_success !SUMS 'negated' 'cksum /dev/null'
if test_have_prereq SUMS
then
	cksum -- /dev/null >/dev/null
	test_expect_success 'around' 'cksum </dev/null'
	test_expect_success 'around and idle' true
fi
test_expect_success SUMS 'broken' 'echo why && false'
test_expect_success EXPENSIVE 'slow' 'cksum </dev/null'`),
      't/b.t': usingLibrary(`. "$TEST_DIRECTORY/lib-sums.sh"
own=$(cksum "$TEST_DIRECTORY/b.t")
skip_all_unless SUMS
test_expect_success 'sums' 'cksum </dev/null'
test_expect_success 'one' true
test_expect_success 'two' true`),
      't/c.t': usingLibrary(`command -v cksum >/dev/null || { skip_all='no cksum'; test_done; }
test_expect_success 'sums' 'cksum </dev/null'`),
    },
    { tool: 'cksum' },
  )
  t.strictSame(found, [
    'unguarded t/a.t:4 bare',
    'unguarded t/a.t:5 harmless',
    'needless t/a.t:7 idle',
    'depends-on-skipped t/a.t:11 depends',
    'unguarded t/a.t:16 negated',
    'needless t/a.t:21 around and idle',
    'unguarded t/lib-sums.sh:2',
    'unguarded t/b.t:5',
    'narrow-skip t/b.t:6',
  ])
  t.match(message('unguarded t/a.t:4'), /`cksum`.*It fails without cksum\. Guard it with SUMS\./)
  t.match(message('unguarded t/a.t:5'), /still passes/)
  t.match(message('depends'), /depends on "makes", which skips\. Guard it with SUMS too/)
  t.match(message('narrow-skip'), /skips 3 cases.* 2 of them would pass\. Guard only the other: "sums"/)
  t.strictSame(unjudged, [
    { file: 't/a.t', cases: ['broken'], reason: 'failed in the traced run' },
    { file: 't/a.t', cases: ['slow'], reason: 'skipped in the traced run' },
  ])
  t.strictSame(prereqs, ['FANCY', 'SUMS'])
  t.notOk(project.exists('.shport'))
})

t.test('every way to reach Perl, and which prerequisite fits', needsNamespaces('/usr/bin/perl'), async t => {
  const { found, message } = await auditProject(
    t,
    {
      'bin/product': executable('#!/usr/bin/perl\nprint 1\n'),
      't/a.t': usingLibrary(`test_expect_success 'variable' '"$PERL_PATH" -e 1'
test_expect_success 'absolute' 'env -i /usr/bin/perl -e 1'
test_expect_success 'product' '"$SHPORT_ROOT/bin/product"'
test_expect_success PERL 'too strict' 'perl -e "print 2"'
test_expect_success PERL_TEST_HELPERS 'too lax' '"$SHPORT_ROOT/bin/product"'
test_expect_success PERL 'right' '"$SHPORT_ROOT/bin/product" && perl -e 1'
test_expect_success PERL 'module' 'perl -I "$SHPORT_ROOT/lib" -e 1'`),
    },
    { tool: 'perl', isolation: 'namespace' },
  )
  t.strictSame(found, [
    'unguarded t/a.t:4 variable',
    'unguarded t/a.t:5 absolute',
    'unguarded t/a.t:6 product',
    'wrong-prereq t/a.t:7 too strict',
    'wrong-prereq t/a.t:8 too lax',
  ])
  t.match(message('unguarded t/a.t:4'), /with PERL_TEST_HELPERS\.$/)
  t.match(message('unguarded t/a.t:6'), /with PERL\.$/)
})

t.test("the library's own calls are not the file's", async t => {
  const { found } = await auditProject(
    t,
    { 't/a.t': usingLibrary("test_expect_success SYMLINKS 'loud' 'echo why && false'") },
    { tool: 'tail' },
  )
  t.strictSame(found, [])
})

t.test('wrong calls', async t => {
  const from = makeProject(t, { 't/a.t': checks('true') }).root
  await t.rejects(audit({ from, tool: 'no-such-tool' }), /no-such-tool is not installed/)
  await t.rejects(audit({ from, tool: '/bin/cat' }), /not a tool's name/)
  await t.rejects(audit({ from, tool: 'perl,zipinfo' }), /one at a time/)
  await t.rejects(audit({ from, tool: 'sh' }), /Every test needs sh/)
  await t.rejects(audit({ from, tool: 'cat', isolation: 'path' }), /t\/a.t: it has no prerequisites to check/)
})

t.test('the command prints JSON, and exits with 1 on a finding', needs('cksum'), async t => {
  const project = makeProject(t, { 't/a.t': usingLibrary("test_set_prereq X\ntest_expect_success X 'idle' true") })
  const { exitCode, stdout } = await project.shport([
    'audit',
    '--tool',
    'cksum',
    '--prereq',
    'X',
    '--isolation',
    'path',
    '--json',
  ])
  t.equal(exitCode, 1)
  t.match(JSON.parse(stdout), {
    findings: [{ kind: 'needless', file: 't/a.t', line: 5, case: 'idle', tool: 'cksum', message: /guarded by X/ }],
  })
})
