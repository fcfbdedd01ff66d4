import t from 'tap'
import { loadProject } from '../../dist/harness/config/load.js'
import { run } from '../../dist/harness/run/run.js'
import { selectFiles } from '../../dist/harness/select/select.js'
import { needs } from '../support/needs.js'
import { checks, executable, makeProject } from '../support/project.js'
import { makeRepository } from '../support/repository.js'

const passing = checks('true')
const sourcing = name => `#!/bin/sh\n. "$(dirname "$0")/${name}"\n`

async function choose(from, options) {
  const { files, notes } = await selectFiles({ changed: true, ...options }, await loadProject({ from }))
  return { paths: files.map(({ path }) => path), notes: notes.join('\n') }
}

t.test('every kind of change since the merge base counts', needs('git'), async t => {
  const names = ['committed', 'staged', 'unstaged', 'renamed', 'deleted', 'upstream']
  const { root, sh, write } = makeRepository(t, {
    '.gitignore': 'ignored.t\n',
    ...Object.fromEntries(names.map(name => [`t/${name}.t`, passing])),
  })
  sh(`git branch topic; echo >>t/upstream.t; git commit -qam upstream; git checkout -q topic
    echo >>t/committed.t; git commit -qam own; echo >>t/staged.t; git add t; echo >>t/unstaged.t; git mv t/renamed.t t/moved.t; rm t/deleted.t`)
  write('t/ignored.t', passing)
  write('t/"né" w\n.t', passing)
  const uncommitted = ['t/"né" w\n.t', 't/moved.t', 't/staged.t', 't/unstaged.t']
  t.strictSame((await choose(root)).paths, [...uncommitted, 't/committed.t'].sort())
  t.strictSame(
    (await choose(root, { changed: 't/staged.t', paths: ['t/upstream.t'] })).paths,
    ['t/staged.t'],
    'a path in place of the revision',
  )
  sh('git branch pushed; git branch -qu pushed')
  t.match(await choose(root), { paths: uncommitted, notes: /merge base with pushed/ })
})

t.test('sourced and mapped files lead to their tests, below the top of the repository too', needs('git'), async t => {
  const { path, sh } = makeRepository(t, {
    'p/shport.toml':
      '[changed]\n"src/**/*.{c,h}" = "t/map*.t"\n"../common" = "t/outer.t"\ndocs = []\nbad = "t/typo.t"\n',
    ...Object.fromEntries(
      [1, 2, 3, 4, 5].map(depth => [`p/t/lib${depth}.sh`, `${sourcing(`lib${depth + 1}.sh`)}${sourcing('lib1.sh')}`]),
    ),
    'p/t/lib6.sh': '',
    'p/t/lib-gone.sh': '',
    'p/t/helper.bash': '',
    'p/src/a/gone.c': '',
    'p/t/deep.t': sourcing('lib1.sh'),
    'p/t/orphan.t': sourcing('lib-gone.sh'),
    'p/t/load.bats': '#!/usr/bin/env bats\nload helper\n@test "a" { true; }\n',
    'p/t/mapped.t': passing,
    'p/t/outer.t': passing,
    'p/t/untouched.t': passing,
  })
  sh(
    'echo >>p/t/lib6.sh; echo >>p/t/helper.bash; rm p/t/lib-gone.sh p/src/a/gone.c; mkdir common p/docs; touch common/x p/docs/x p/src/stray.py other',
  )
  const { paths, notes } = await choose(path('p/t'))
  t.strictSame(paths, ['t/deep.t', 't/load.bats', 't/mapped.t', 't/orphan.t', 't/outer.t'])
  t.match(notes, 'No test is tied to src/stray.py. ')
  sh('touch p/bad')
  await t.rejects(choose(path('p')), /No test files found for "t\/typo.t"/)
})

const spec = body => `Describe 'a'\n  It 'b'\n    ${body}\n  End\nEnd\n`
const batsFile = start => `${start}\n@test a {\n  true\n}\n`
// For each framework: its tests and settings, and the tests that a change to each other file affects.
const frameworkProjects = {
  ShellSpec: [
    {
      '.shellspec': '--require spec_helper\n# --require unused\n-I "more" --require=extra\n--env-from env.sh\n',
      'spec/spec_helper.sh': "spec_helper_configure() { import 'support/matcher'; }\n",
      'spec/include_spec.sh': `Include ./lib/x.sh\n${spec('When call x')}`,
      'spec/script_spec.sh': spec('When run script "$SHELLSPEC_PROJECT_ROOT/bin/tool" --flag'),
      'spec/source_spec.sh': spec('When run source bin/other'),
      'spec/lib/x.sh': '',
      'lib/x.sh': '. ./lib/deep.sh\n',
    },
    {
      'lib/x.sh': /include/,
      'lib/deep.sh': /include/,
      'bin/tool': /script/,
      'bin/other': /source/,
      '.shellspec': /./,
      'spec/spec_helper.sh': /./,
      'spec/support/matcher.sh': /./,
      'spec/support/bin/@sed': /./,
      'more/extra/extra.sh': /./,
      'env.sh': /./,
      'spec/unused.sh': /^$/,
    },
  ],
  bats: [
    {
      'test/inline.bats': batsFile('setup() { load "inline"; }'),
      'test/library.bats': batsFile('BATS_LIB_PATH="$BATS_TEST_DIRNAME/libs:$BATS_LIB_PATH"\nbats_load_library mine'),
      'test/unit/a.bats': batsFile(''),
      'test/unit/setup_suite.bash': 'load ../shared\n',
    },
    {
      'test/inline.bash': /inline/,
      'test/libs/mine/load.bash': /library/,
      'test/unit/setup_suite.bash': /unit/,
      'test/shared.bash': /unit/,
    },
  ],
  bashunit: [
    { '.env': 'BASHUNIT_BOOTSTRAP="boot.sh"\n', 'tests/a_test.sh': 'function test_a() {\n  assert_same 1 1\n}\n' },
    { '.env': /./, '.bashunitrc': /./, 'boot.sh': /./, 'tests/bootstrap.sh': /./ },
  ],
  cram: [
    { 'tests/a.t': '  $ . "$TESTDIR/../lib.sh"\n', 'tests/b.t': '  $ true\n' },
    { '.cramrc': /./, 'lib.sh': /a\.t/ },
  ],
  sharness: [{ 't/a.t': '#!/bin/sh\n. ./sharness.sh\ntest_done\n', 't/sharness.sh': '' }, { 't/sharness.d/x.sh': /./ }],
  urchin: [
    Object.fromEntries(
      ['a/one', 'a/setup', 'b/two', 'setup_dir'].map(name => [`test/${name}`, executable('#!/bin/sh\ntrue\n')]),
    ),
    { 'test/a/setup': /one/, 'test/setup_dir': /./ },
  ],
}

for (const [name, [files, affected]] of Object.entries(frameworkProjects)) {
  t.test(`what ${name} loads leads to its tests`, needs('git'), async t => {
    const empty = Object.fromEntries(Object.keys(affected).map(path => [path, '']))
    const { root, sh } = makeRepository(t, { ...empty, ...files })
    const { paths: all } = await choose(root, { changed: false })
    t.ok(all.length > 0)
    for (const [path, pattern] of Object.entries(affected)) {
      sh(`git checkout -q .; echo >>${path}`)
      t.strictSame(
        (await choose(root)).paths,
        all.filter(test => pattern.test(test)),
        path,
      )
    }
  })
}

t.test('a submodule counts as changed, whether it has moved or is only edited', needs('git'), async t => {
  const library = makeRepository(t, { 'lib.sh': '', 'other': '', 'src/a.c': '' })
  const { root, sh } = makeRepository(t, {
    'shport.toml': '[changed]\n"vendor/src/*.c" = "t/mapped.t"\n',
    't/loads.t': sourcing('../vendor/lib.sh'),
    't/mapped.t': passing,
    't/untouched.t': passing,
  })
  sh(
    `git -c protocol.file.allow=always submodule --quiet add '${library.root}' vendor; git config -f .gitmodules submodule.vendor.ignore dirty; git commit -qam vendor`,
  )
  t.strictSame((await choose(root)).paths, [])
  for (const change of [
    'echo >>vendor/other',
    'git -C vendor commit -qam moved',
    'git checkout -qb topic; git commit -qam moved',
  ]) {
    sh(change)
    t.strictSame((await choose(root)).paths, ['t/loads.t', 't/mapped.t'], change)
  }
})

t.test('nothing changed runs nothing, and keeps the last report', needs('git'), async t => {
  const project = makeRepository(t, { 't/a.t': passing })
  await run({ from: project.root, out: 'results' })
  const before = project.read('results/report.json')
  t.match(await project.shport(['run', '--out', 'results', '--changed', 't/']), {
    exitCode: 0,
    stdout: /^Nothing has changed since the merge base with main .*nothing to run\.$/,
  })
  t.equal(project.read('results/report.json'), before)
})

t.test('a base that is not there is an error', needs('git'), async t => {
  await t.rejects(choose(makeProject(t, { 't/a.t': passing }).root), /needs a Git working tree/)
  const { root, path, sh, exists } = makeRepository(t, { 't/a.t': passing })
  await t.rejects(choose(root, { changed: '--output=written' }), /neither a commit nor a path/)
  t.notOk(exists('written'))
  sh(
    'git branch -m trunk; git branch old; git commit -q --allow-empty -m second; git clone -q --depth 1 --no-single-branch "file://$PWD" shallow',
  )
  await t.rejects(choose(root), /found no upstream/)
  await t.rejects(choose(path('shallow'), { changed: 'origin/old' }), /no merge base.*--unshallow/)
})
