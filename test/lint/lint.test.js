// One file, because loading the tables and the parser costs more than all of the checks.
import { symlinkSync } from 'node:fs'
import t from 'tap'
import { formatAnnotations, formatLintTerminal, toSarif } from '../../dist/harness/lint/formats.js'
import { lint } from '../../dist/harness/lint/lint.js'
import { createStyle } from '../../dist/reports/formats/shared/style.js'
import { executable, makeProject, usingLibrary } from '../support/project.js'
import { times } from '../support/random.js'
import { readRows } from '../support/scripts.js'
import { oldBashScripts } from './old-bash.js'
import { scripts as otherScripts } from './scripts.js'

const scripts = [...otherScripts, ...oldBashScripts]

// These depend on data or a variable that only a run has, or on a difference that no rule states.
const knownMisses = [19, 27, 39, 50, 63, 74, 76, 100, 122, 123, 125, 135, 137, 145].map(number => `pair-${number}`)

const lintFiles = (t, files, on, paths = ['.']) => lint({ from: makeProject(t, files).root, paths, on })
const listPlaces = ({ findings }) => findings.map(({ file, line, kind }) => `${file}:${line} ${kind}`)

t.test('bugs are found, and their mended forms are left alone', async t => {
  const rows = [...readRows('bugs.jsonl'), ...readRows('lint-pairs.jsonl')]
  const { root } = makeProject(
    t,
    Object.fromEntries(
      rows.flatMap(row =>
        ['broken', 'fixed'].map(form => [`${row.on}/${row.id}.${form}`, `#!/bin/sh\n${row[form]}\n`]),
      ),
    ),
  )
  const flagged = []
  for (const on of new Set(rows.map(row => row.on)))
    flagged.push(...(await lint({ from: root, paths: [on], on: [on] })).findings.map(({ file }) => file))
  t.strictSame(
    rows.filter(({ on, id }) => !flagged.includes(`${on}/${id}.broken`)).map(({ id }) => id),
    knownMisses,
  )
  t.strictSame(
    flagged.filter(file => file.endsWith('.fixed')),
    [],
  )
})

t.test('scripts', async t => {
  const { root } = makeProject(
    t,
    Object.fromEntries(
      scripts.map(([, , text], index) => [index, text.startsWith('#!') ? text : `#!/bin/sh\n${text}\n`]),
    ),
  )
  for (const [index, [name, on, , ...expected]] of scripts.entries()) {
    const { findings } = await lint({ from: root, paths: [String(index)], on: [on] })
    t.strictSame(
      findings.map(({ line, kind }) => `${line} ${kind}`),
      expected,
      name,
    )
  }
})

t.test('guards reach across files', async t => {
  const files = {
    'main.sh': '#!/bin/bash\n. "$LIB"\nif on_old_box; then tac; fi\n[[ $FLAVOUR = a ]] && count\ntimeout 1\nshuf\n',
    'lib.sh': 'FLAVOUR=$(uname)\non_old_box () { test "$FLAVOUR" = x; }\ncount () { nproc; }\ntimeout () { :; }\n',
    'alone.sh': '#!/bin/bash\ntimeout 1 true\n',
  }
  t.strictSame(listPlaces(await lintFiles(t, files, ['macos'])), ['alone.sh:2 timeout/absent', 'main.sh:6 shuf/absent'])
})

t.test('a syntax error in a library is excused only if the library is not loaded', async t => {
  const isNew = '((BASH_VERSINFO[0] >= 4))'
  const files = {
    'main.sh': `#!/bin/bash\n. ./all.sh\nif ${isNew}; then . ./new.sh; from_all; fi\n`,
    'refusing.sh': `#!/bin/bash\n${isNew} || exit 1\n. "$plugin"\nfrom_plugin\n`,
    'all.sh': 'from_all () { a |& b; }\n',
    'new.sh': '#!/bin/bash\nfrom_new () { a |& b; }\n',
    'plugin.sh': 'from_plugin () { a |& b; }\n',
  }
  t.strictSame(listPlaces(await lintFiles(t, files, ['macos'])), ['all.sh:1 bash/no-error-pipe'])
})

t.test('a file that is named for a system is checked for that one, unless it is asked for', async t => {
  const files = { 'linux.sh': 'tac\n', 'darwin/a.sh': 'tac\n', 'any.sh': 'tac\n' }
  const { root } = makeProject(t, files)
  const listPlatforms = async paths =>
    (await lint({ from: root, paths, on: ['macos', 'freebsd'] })).findings.map(each => `${each.file} ${each.platforms}`)
  t.strictSame(await listPlatforms(['.']), ['any.sh macos,freebsd', 'darwin/a.sh macos'])
  t.strictSame(await listPlatforms(['linux.sh']), ['linux.sh macos,freebsd'])
})

t.test('a finding has its place, case, platforms and mend', async t => {
  const { findings } = await lintFiles(t, { 'a.t': usingLibrary("test_expect_success 'dates' '\n\tdate -d @0\n'") })
  t.match(findings, [
    {
      kind: 'date/no-d',
      file: 'a.t',
      line: 5,
      case: 'dates',
      tool: 'date',
      code: 'date -d @0',
      message: /^macOS's date has no -d\. Try/,
      mend: /^Try/,
    },
  ])
  t.strictSame(
    findings.map(({ platforms }) => platforms),
    [['macos', 'freebsd', 'solaris', 'posix']],
  )
})

t.test('a folder is searched for shell scripts, in any encoding', async t => {
  const result = await lintFiles(
    t,
    {
      'bin/tool': '#!/usr/bin/env bash\ntac\n',
      'bom.sh': '\ufeff#!/bin/sh\r\nif true\r\nthen tac\r\nfi\r\n',
      'latin.sh': Buffer.from('# caf\xe9\ntac\n', 'latin1'),
      'node_modules/x.sh': 'tac\n',
      'notes.txt': 'tac\n',
      'perl.t': '#!/usr/bin/perl\ntac\n',
    },
    ['macos'],
  )
  t.strictSame(listPlaces(result), ['bin/tool:2 tac/absent', 'bom.sh:3 tac/absent', 'latin.sh:2 tac/absent'])
})

t.test('a library is judged with the files that load it', async t => {
  const result = await lintFiles(
    t,
    {
      'lib.sh': 'guarded () {\n\ttac\n}\nbare () {\n\tnproc\n}\ntimeout () { shift; "$@"; }\n[[ -n $x ]]\n',
      'a.sh': "#!/bin/sh\n. ./lib.sh\ntest_expect_success TAC 'a' 'guarded'\nbare\ntimeout 1 true\n",
    },
    ['macos+dash'],
  )
  t.strictSame(listPlaces(result), ['lib.sh:5 nproc/absent'])
})

t.test("only a script that is started by its #! line meets Solaris's /bin/sh", async t => {
  const text = '#!/bin/sh\na=$(pwd)\nb=$(pwd)\n'
  const result = await lintFiles(
    t,
    {
      'program': executable(text),
      'given.sh': text,
      'test.t': executable(usingLibrary('a=$(pwd)')),
      '1000-named.t': executable(text),
      'prints-tap': executable(`${text}echo 1..0\n`),
      'loads-shunit2': executable(`${text}. shunit2\n`),
    },
    ['solaris'],
  )
  t.strictSame(listPlaces(result), ['program:2 bourne/no-dollar-parentheses'])
})

t.test("a link to one of the project's scripts is followed, and each file is read once", async t => {
  const text = '#!/bin/sh\ntac\n'
  const project = makeProject(t, { 'libexec/tool': text, 'node_modules/other': text, 'bin/.keep': '' })
  const outside = makeProject(t, { tool: text }).path('tool')
  const links = { tool: '../libexec/tool', other: '../node_modules/other', outside, broken: 'none', circle: '.' }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path('bin', name))
  const list = async (...paths) => listPlaces(await lint({ from: project.root, paths, on: ['macos'] }))
  t.strictSame(await list('bin'), ['bin/tool:2 tac/absent'])
  t.strictSame(await list('bin', 'libexec'), ['libexec/tool:2 tac/absent'])
})

t.test('a #! line counts in a file that can be started, or that may be installed', async t => {
  const text = '#!/bin/bash\necho a\n'
  const result = await lintFiles(
    t,
    { '.env': text, 'given.sh': text, 'program': text, 'started.sh': executable(text) },
    ['freebsd'],
  )
  t.strictSame(listPlaces(result), ['program:1 /bin/bash/absent', 'started.sh:1 /bin/bash/absent'])
})

t.test('a #! line that configure wrote is for this system alone', async t => {
  const files = {
    'config.status': executable('#! /bin/bash\n# Generated by configure.\necho a\n'),
    'tool': executable('#!/bin/bash\ntac\n'),
    'tool.in': '#!@SHELL@\ntac\n',
  }
  t.strictSame(listPlaces(await lintFiles(t, files, ['freebsd'], ['config.status', 'tool'])), ['tool:2 tac/absent'])
})

t.test("a test library has its users' shell", async t => {
  const library = 'test_done () { :; }\ntype -p git\nsh -c "typeset a"\n'
  const lintWith = async shell =>
    listPlaces(await lintFiles(t, { 'lib.sh': library, 'a.sh': `#!/usr/bin/env ${shell}\n. ./lib.sh\n` }, ['freebsd']))
  t.strictSame(await lintWith('bash'), ['lib.sh:3 sh/no-typeset'])
  t.strictSame(await lintWith('sh'), ['lib.sh:2 sh/no-type-options', 'lib.sh:3 sh/no-typeset'])
})

t.test('the files that a call names are not read', async t => {
  const { root, path, write } = makeProject(t, { gnu: '2Q\n' })
  write('a.sh', `sed -f ${path('gnu')} x\nawk -f ${path('gnu')} x\n`)
  t.strictSame(listPlaces(await lint({ from: root, paths: ['a.sh'] })), [])
})

t.test('what was not checked is said', async t => {
  const { findings, warnings } = await lintFiles(
    t,
    { 'a.sh': 'eval "if $x"\n', 'b.py': '#!/usr/bin/python3\n' },
    ['macos'],
    ['a.sh', 'b.py'],
  )
  t.strictSame(findings, [])
  t.match(warnings, [/^a.sh:1: not checked/, /^b.py:1: .*not a shell script/])
})

t.test("the config's platforms need not be available", async t => {
  const config = 'on = ["small"]\n[platforms.small]\nextends = ["busybox"]\nabsent = ["make"]\npath = ["nowhere"]\n'
  t.strictSame(listPlaces(await lintFiles(t, { 'shport.toml': config, 'a.sh': 'make\ngrep -P x\n' })), [
    'a.sh:1 make/absent',
    'a.sh:2 grep/no-P',
  ])
})

t.test('wrong calls', async t => {
  const { root: from } = makeProject(t, {
    'a.sh': ':\n',
    'empty/notes': '',
    'circle.toml': '[platforms.a]\nextends = ["a"]\n',
  })
  for (const [options, message] of [
    [{ on: ['macoss'] }, /Did you mean "macos"/],
    [{ on: ['macos+freebsd'] }, /two systems/],
    [{ on: [''] }, /empty/],
    [{ on: ['a'], config: 'circle.toml' }, /extends itself/],
    [{ paths: ['gone'] }, /no file or folder/],
    [{ paths: ['empty'] }, /No shell scripts/],
  ])
    await t.rejects(lint({ from, paths: ['a.sh'], ...options }), { name: 'UsageError', message })
})

t.test("users' text stays text in every format", async t => {
  const result = await lintFiles(t, { '::a,b c.sh': 'tac "\x1b[2J##[error]"\n' }, ['macos'])
  t.notMatch(formatLintTerminal(result, createStyle(false)), /^\s*::|##\[|\p{Cc}\[2J/mu)
  t.match(formatAnnotations(result), /^::error file=%3A%3Aa%2Cb c.sh,line=1,title=tac\/absent::[^\n]*\n$/)
  t.match(toSarif(result).runs[0].results, [
    {
      ruleId: 'tac/absent',
      locations: [{ physicalLocation: { artifactLocation: { uri: '%3A%3Aa%2Cb%20c.sh' }, region: { startLine: 1 } } }],
    },
  ])
})

t.test('the command prints findings and exits 1', async t => {
  const { exitCode, stdout } = await makeProject(t, { 'a.sh': 'tac\n' }).shport([
    'lint',
    '--on',
    'dash,macos',
    '--json',
    'a.sh',
  ])
  t.equal(exitCode, 1)
  t.match(JSON.parse(stdout), { findings: [{ kind: 'tac/absent', file: 'a.sh', line: 1 }] })
})

// Nothing is timed: a relapse runs into the file's time limit.
t.test('deep nesting and long chains are read to the end', async t => {
  const { root } = makeProject(t, {
    'nested.sh': `echo ${'$(echo '.repeat(30)}$(tac)${')'.repeat(30)}\n`,
    'chain.sh': `${times(6000, (_, index) => `f${index}() { f${index + 1}; }\n`).join('')}f6000() { tac; }\n`,
    'silenced.sh': `${'# shport-lint: ignore\n'.repeat(1e4)}tac\ntac\n`,
    'blanks.bats': `@test ${' '.repeat(20_000)}\n@test "a" {\ntac\n}\n`,
  })
  const { findings } = await lint({ from: root, paths: ['.'], on: ['macos'] })
  t.strictSame(
    findings
      .filter(({ kind }) => kind === 'tac/absent')
      .map(({ file, line }) => `${file}:${line}`)
      .sort(),
    ['blanks.bats:3', 'chain.sh:6001', 'nested.sh:1', 'silenced.sh:10002'],
  )
})
