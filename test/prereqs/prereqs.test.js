import t from 'tap'
import { findSkipGuards, blameSkip } from '../../dist/harness/prereqs/skip-guards.js'
import { needs } from '../support/needs.js'
import { caseStatuses, executable, makeProject, usingLibrary } from '../support/project.js'

const guarded = {
  't/a.t': usingLibrary(
    ['PERL', 'PERL_TEST_HELPERS', 'OWN'].map(name => `test_expect_success ${name} ${name} true`).join('\n'),
  ),
}
const probe = async (project, args) =>
  Object.fromEntries(
    JSON.parse((await project.shport(['prereqs', '--json', ...args])).stdout).prereqs.map(({ name, results }) => [
      name,
      Object.values(results),
    ]),
  )

t.test('no-perl turns off both Perl prerequisites, and --without only the one', needs('perl'), async t => {
  const project = makeProject(t, guarded)
  const { report } = await project.run(['--on', 'host,no-perl', '--without', 'PERL_TEST_HELPERS', '--with', 'OWN'])
  t.strictSame(caseStatuses(report.files[0]), { PERL: 'pass', PERL_TEST_HELPERS: 'skip', OWN: 'pass' })
  t.strictSame(caseStatuses(report.files[0], 'no-perl'), { PERL: 'skip', PERL_TEST_HELPERS: 'skip', OWN: 'pass' })
  t.has(report.platforms[0], { with: ['OWN'], without: ['PERL_TEST_HELPERS'] })
})

t.test('--require fails only where the prerequisite is missing', needs('perl'), async t => {
  const project = makeProject(t, guarded)
  t.has(await project.run(['--require', 'PERL']), { exitCode: 0 })
  t.match(await project.run(['--require', 'PERL', '--on', 'host,no-perl']), {
    exitCode: 1,
    stdout: /PERL is required, but is missing on no-perl/,
  })
  t.has(await project.run(['--require', 'PERL', '--without', 'PERL_TEST_HELPERS']), { exitCode: 0 })
  t.match(
    (await project.run(['--require', 'PREL'])).stdout,
    /No file asked about the prerequisite PREL. Did you mean "PERL"/,
  )
})

t.test('a probe runs once on each platform, and only if it is needed', async t => {
  const file = usingLibrary('test_expect_success COUNTED a true')
  const project = makeProject(t, {
    'shport.toml':
      '[prereqs]\nCOUNTED = \'echo "$SHPORT_PLATFORM" >>"$SHPORT_ROOT/probes" && sleep 0.3\'\nUNUSED = \'echo unused >>"$SHPORT_ROOT/probes"\'\n',
    't/a.t': file,
    't/b.t': file,
    't/c.t': file,
    't/d.t': file,
  })
  const { stdout } = await project.run(['--on', 'host,no-awk', '-j4'])
  t.match(stdout, /Total +4 pass +4 pass/)
  t.strictSame(project.read('probes').trim().split('\n').sort(), ['host', 'no-awk'])
})

t.test('ZIPINFO runs the tool and recognises its answer', needs('zipinfo', 'unzip'), async t => {
  const project = makeProject(t, {
    'shport.toml': '[platforms.odd]\npath = "bin"\n',
    'bin/zipinfo': executable('#!/bin/sh\necho "Archive: $1   22 bytes   0 files"\n'),
  })
  t.strictSame(await probe(project, ['--on', 'host,no-zipinfo,odd,no-unzip', 'ZIPINFO', 'UNZIP']), {
    ZIPINFO: [true, false, false, true],
    UNZIP: [true, true, true, false],
  })
})

t.test('the catalogue tells features apart', needs('busybox', 'ksh'), async t => {
  const answers = await probe(makeProject(t), ['--on', 'busybox,ksh+no-awk+no-ln'])
  t.has(answers, {
    AWK: [true, false],
    SYMLINKS: [true, false],
    SHELL_LOCAL: [true, false],
    DATE_V: [false],
    DATE_D: [true],
    SANITY: [process.getuid() !== 0],
  })
})

t.test('the table names what is simulated', async t => {
  t.match(
    (await makeProject(t).shport(['prereqs', '--on', 'host,no-ln', 'SYMLINKS'])).stdout,
    /host +no-ln \(simulated\)\nSYMLINKS +yes +no /,
  )
})

t.test('a whole-file skip is blamed only on the check that led to it', async t => {
  const blame = (text, asked, missing) => blameSkip('no go', findSkipGuards({ path: '', text }), { asked, missing })
  t.strictSame(blame('if ! test_have_prereq A,B; then\n skip_all="no go"', ['A', 'B'], ['B']), ['B'])
  t.strictSame(blame("if test_have_prereq WINDOWS\nthen\n skip_all='no go'", ['WINDOWS'], []), ['!WINDOWS'])
  t.strictSame(blame('test_have_prereq A || {\n skip_all="no $what"', ['A'], ['A']), ['A'])
  t.strictSame(blame('if ! test_have_prereq A || ! type svn\nthen\n skip_all="no go"', ['A'], []), [])
  t.strictSame(blame('if ! test_have_prereq A; then x=1; fi\nif ! type svn; then skip_all="no go"', ['A'], ['A']), [])
  t.strictSame(blame('if ! test_have_prereq A; then skip_all="other"', ['A'], ['A']), [])
})
