import { execa } from 'execa'
import { chmodSync } from 'node:fs'
import t from 'tap'
import { importLogs } from '../../dist/harness/import/import.js'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { importFiles, passing, refusal, sumUp } from './import.js'

const printTap = (...lines) => lines.map(line => `echo '${line}'`).join('\n')

// By name: the script, and what it is imported as.
const scripts = {
  'pass.sh': ['echo ok so far', 'pass pass.sh=pass'],
  'fail.sh': ['printf boom; exit 1', 'fail fail.sh=fail'],
  'skip.sh': ['echo missing PERL; exit 77', 'skip skip.sh=skip'],
  'hard.sh': ['exit 99', 'error'],
  'xfail.sh': ['exit 1', 'pass xfail.sh=todo'],
  'xpass.sh': ['true', 'error xpass.sh=fixed'],
  'good.test': [printTap('1..1', 'ok 1 - a'), 'pass a=pass'],
  'mixed.test': [
    printTap('1..3', 'not ok 1 - a', 'ok 2 - b # SKIP', 'not ok 3 - c # TODO'),
    'fail a=fail b=skip c=todo',
  ],
  'mended.test': [printTap('1..1', 'ok 1 - a # TODO'), 'error a=fixed'],
  'known.test': [printTap('1..1', 'not ok 1 - a'), 'pass a=todo'],
  'exits.test': [`${printTap('1..1', 'ok 1 - a')}; exit 77`, 'error a=pass'],
  'none.test': [printTap('1..0 # SKIP missing PERL'), 'skip'],
  'short.test': [printTap('1..2', 'ok 1 - a'), 'error a=pass'],
  'silent.test': ['true', 'error'],
}

t.test('a real "make check"', needs('autoreconf', 'automake', 'make'), async t => {
  const project = makeProject(t, {
    '.git/HEAD': '',
    'configure.ac': `AC_INIT([p], [1])
AM_INIT_AUTOMAKE([foreign])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AC_CONFIG_FILES([Makefile tests/Makefile])
AC_OUTPUT\n`,
    'Makefile.am': 'SUBDIRS = tests\n',
    'tests/Makefile.am': `TEST_LOG_DRIVER = $(SHELL) $(top_srcdir)/tap-driver.sh
TESTS = ${Object.keys(scripts).join(' ')}
XFAIL_TESTS = xfail.sh xpass.sh known.test\n`,
  })
  for (const [name, [script]] of Object.entries(scripts)) {
    project.write(`tests/${name}`, `#!/bin/sh\n${script}\n`)
    chmodSync(project.path(`tests/${name}`), 0o755)
  }
  const sh = command => execa('sh', ['-c', command], { cwd: project.root })
  const importPaths = (...paths) => importLogs({ as: 'aix', from: project.root, paths })
  await sh('autoreconf -i && ./configure && mkdir .saved')
  await sh('make check >.saved/plain.txt 2>&1; make check VERBOSE=1 >.saved/verbose.txt 2>&1; true')
  const expected = Object.fromEntries(Object.entries(scripts).map(([name, [, result]]) => [`tests/${name}`, result]))

  for (const path of ['tests', '.saved/plain.txt', '.saved/verbose.txt']) {
    const report = await importPaths(path)
    t.same(sumUp(report), expected, path)
    t.notOk(report.partial)
  }
  const { files } = await importPaths('tests/fail.sh.log', 'tests/skip.sh.trs')
  t.match(
    files.map(({ cases }) => cases[0].results.aix),
    [{ output: 'boom' }, { missing: ['PERL'] }],
  )

  const summary = await importPaths('tests/test-suite.log')
  t.same(sumUp(summary), Object.fromEntries(Object.entries(expected).filter(([path]) => !/\/(?:pass|good)/.test(path))))
  t.ok(summary.partial, 'test-suite.log lacks the tests that passed')
  await sh("sed '/good.test/q' .saved/plain.txt >.saved/cut.txt; rm tests/*.trs")
  t.ok((await importPaths('.saved/cut.txt')).partial)
  t.same(sumUp(await importPaths('tests')), expected, 'the logs are enough')
})

t.test('a .trs file has the last word', async t => {
  const trs = (...results) => results.map(result => `:test-result: ${result}\n`).join('')
  t.same(
    sumUp(
      await importFiles(
        t,
        {
          'logs/a.log': passing,
          'logs/a.trs': trs('PASS', 'ERROR'),
          'logs/b.log': passing,
          'logs/b.trs': '',
          'logs/c.log': 'words\n',
          'logs/c.trs': trs('PASS'),
          'logs/d.trs': trs('PASS', 'FAIL', 'SKIP'),
          'logs/e.log': 'PASS e (exit status: 0)\n',
          'logs/e.trs': trs('FAIL'),
        },
        { paths: ['logs'] },
      ),
    ),
    {
      a: 'error a=pass',
      b: 'error a=pass',
      c: 'pass c=pass',
      d: 'fail =pass =fail =skip',
      e: 'error e=pass',
    },
  )
})

t.test('logs that were pasted', async t => {
  const mailed = `${passing}ERROR:\u00a0a.test – exited with status 3\n`
  t.same(sumUp(await importFiles(t, { 'a.log': mailed })), { 'a.test': 'error a=pass' })
  const padded = '=\n p\n=\n\n# TOTAL: 1\n\nFAIL: a\n=======\n\nFAIL a (exit status: 1)\n'.replaceAll('\n', '  \n')
  t.same(sumUp(await importFiles(t, { 'test-suite.log': padded })), { a: 'fail a=fail' })
})

t.test('what only looks like a result', async t => {
  t.same(sumUp(await importFiles(t, { 'a.log': `${passing}FAIL: inner.sh\n` })), { a: 'pass a=pass' })
  const totals = '=====\n   p 1: ./test-suite.log\n=====\n\n# TOTAL: 2\n# PASS:  2\n'
  await t.rejects(importFiles(t, { 'test-suite.log': totals }), refusal(/only totals/))
})
