// What goes to a real platform, and what a later run puts right. A container gets the same, by the same code.
import { execa } from 'execa'
import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import t from 'tap'
import { needsLinux } from '../faults/processes.js'
import { needs } from '../support/needs.js'
import { checks, describeCases, executable, makeProject, runStatuses } from '../support/project.js'
import { makeRepository } from '../support/repository.js'
import { startSshd } from '../support/sshd.js'
import { failing, makeFarProject, overSsh } from './far.js'

const server = await startSshd(t)
const given = { skip: server.skip }
const askThere = async (project, script) => (await project.shport(['exec', '--on', 'far', 'sh', '-ec', script])).all
const listFiles = 'find . -name .git -prune -o ! -type d -print | LC_ALL=C sort'

t.test("uncommitted work goes, and what Git ignores and the repository's secrets stay", given, async t => {
  const files = { '.gitignore': '*.o\n.env\nwanted/\n', 'edited': 'old', 'deleted': '', 'big/data': '' }
  const project = makeFarProject(t, overSsh(server), files, { more: 'copy = ["wanted", "!big"]', make: makeRepository })
  project.sh(`echo new >edited; rm deleted; mkdir wanted; touch untracked main.o .env wanted/a.o
    git init -q inner; cd inner; echo '*.p' >.gitignore; touch a a.p; git config remote.origin.url https://hush@example.com; cd ..
    git config http.extraheader hush; git tag v1`)
  t.strictSame((await askThere(project, listFiles)).split('\n'), [
    './.gitignore',
    './edited',
    './inner/.gitignore',
    './inner/a',
    './shport.toml',
    './untracked',
    './wanted/a.o',
  ])
  t.equal(await askThere(project, 'cat edited; git describe --tags; ! grep -r hush .git inner/.git'), 'new\nv1')
})

t.test('what a test needs goes although Git ignores it, and so does the rest of the repository', given, async t => {
  const project = makeRepository(t, {
    '.gitignore': 'node_modules\ngenerated.t\n',
    'bin/tool': executable('#!/bin/sh\n'),
    'node_modules/helper/load.sh': 'test -f ../node_modules/helper/data',
    'node_modules/helper/data': '',
    'node_modules/other/data': '',
    'checks/generated.t': checks('. ../node_modules/helper/load.sh && ../bin/tool && test ! -e ../node_modules/other'),
    'checks/shport.toml': `[platforms.far]\n${overSsh(server).toml}`,
  })
  const { exitCode, all } = await project.shport(['run', '--on', 'far', 'generated.t'], { cwd: project.path('checks') })
  t.equal(exitCode, 0, all)
})

t.test(
  'what bats loads goes too, and a test that misses another ignored file is told why',
  { skip: given.skip || needs('bats').skip },
  async t => {
    const files = {
      '.gitignore': 'node_modules\nbuilt\n',
      'node_modules/helper/load.bash': 'for part in "${BASH_SOURCE%/*}"/src/*; do source "$part"; done',
      'node_modules/helper/src/part': 'helped () { :; }',
      'built/data': '',
      'test/helper.bash': 'load ../node_modules/helper/load',
      'test/a.bats':
        'load helper\n@test "loads" { helped; }\n@test "reads" { cat "$BATS_TEST_DIRNAME/../built/data"; }\n',
    }
    const { report } = await makeFarProject(t, overSsh(server), files, { make: makeRepository }).run()
    t.strictSame(describeCases(report.files[0], 'far'), ['loads: pass', 'reads: fail'])
    t.match(report.warnings, [/^far: a test did not find built\/data, which was not sent there/])
  },
)

t.test("the copy's path leaves room for a socket's", given, async t => {
  const project = makeFarProject(t, overSsh(server), {})
  const added = (await askThere(project, 'echo "${PWD%/*}"')).replace(server.home, '')
  t.match(added, /^\/\.cache\/shport\/.{1,14}$/)
})

t.test('a home folder is never sent whole', given, async t => {
  const project = makeFarProject(t, overSsh(server), { '.ssh/key': '', 'a.t': checks('test ! -e .ssh') })
  t.strictSame(failing((await project.run(['a.t'], { env: { HOME: project.root } })).report), [])
})

t.test('names, links and modes arrive as they are', { skip: given.skip || needsLinux.skip }, async t => {
  const long = `${'d'.repeat(90)}/${'e'.repeat(120)}/${'f'.repeat(120)}`
  const project = makeFarProject(t, overSsh(server), {
    [long]: 'long',
    '-rf': executable('#!/bin/sh\necho ran'),
    'é\n*': 'odd',
  })
  const rawName = Buffer.concat([Buffer.from(project.path('caf')), Buffer.of(0xe9), Buffer.from('.t')])
  writeFileSync(rawName, checks('true'))
  symlinkSync(long, project.path('relative'))
  symlinkSync(project.path('-rf'), project.path('absolute'))
  mkdirSync(project.path('empty'))
  t.equal(await askThere(project, 'cat relative é*; ./absolute; readlink absolute; test -d empty'), 'longoddran\n-rf')
  const { report, stdout } = await project.run()
  t.strictSame([runStatuses(report, 'far'), /copying/.test(stdout)], [{ 'caf%E9.t': 'pass' }, false])
})

t.test('a later run follows each kind of change, and leaves what was built', given, async t => {
  const project = makeFarProject(t, overSsh(server), {
    'gone/a': '',
    'file': '',
    'folder/a': '',
    'mode': '',
    'same': '1',
  })
  await askThere(project, ': >built')
  rmSync(project.path('gone'), { recursive: true })
  renameSync(project.path('file'), project.path('was-file'))
  renameSync(project.path('folder'), project.path('file'))
  renameSync(project.path('was-file'), project.path('folder'))
  chmodSync(project.path('mode'), 0o755)
  project.write('same', '2')
  t.equal(
    await askThere(project, `${listFiles}; test -x mode; test ! -e gone; cat same`),
    './built\n./file/a\n./folder\n./mode\n./same\n./shport.toml\n2',
  )
})

t.test("a test's damage to the copy is undone, and nothing outside it is touched", given, async t => {
  const outside = makeProject(t, { a: 'not ours' })
  const project = makeFarProject(t, overSsh(server), {
    'edited': 'a',
    'removed': 'b',
    'folder/a': 'c',
    'tool': executable('d'),
  })
  await askThere(project, `echo x >edited; rm -r removed folder; ln -s ${outside.root} folder; chmod -x tool`)
  t.equal(await askThere(project, 'test -x tool; cat edited removed folder/a tool'), 'abcd')
  const twin = `${basename(project.root)}/edited`
  outside.write(twin, 'not ours either')
  await askThere(project, `cd ../..; rm -r tree; ln -s ${outside.root} tree`)
  t.equal(await askThere(project, 'cat edited'), 'a')
  t.strictSame([outside.read('a'), outside.read(twin)], ['not ours', 'not ours either'])
})

t.test('another setup starts from a clean copy, and a failed one is tried again', given, async t => {
  const gate = join(server.home, 'gate')
  const project = makeFarProject(
    t,
    overSsh(server),
    { 't/a.t': checks('test -f built') },
    { more: `setup = "cat ${gate} >built"` },
  )
  const run = async () => runStatuses((await project.run()).report, 'far')['t/a.t']
  t.equal(await run(), 'error')
  writeFileSync(gate, '')
  t.equal(await run(), 'pass')
  project.write('shport.toml', project.read('shport.toml').replace(/setup.*/, ''))
  t.equal(await run(), 'fail')
})

t.test(
  'what was compiled here is built afresh there, or else warned of',
  { skip: given.skip || needs('cc', 'make').skip },
  async t => {
    const files = {
      '.gitignore': 'unit\n',
      'Makefile.am': 'TESTS = unit\n',
      'Makefile': 'unit: unit.o\n',
      'unit.c': 'int main(void) { return STATUS; }\n',
      'junk/a.log': '',
    }
    const more = `copy = "!**/*.log"\n[platforms.built]\nextends = "far"\nsetup = "make CFLAGS=-DSTATUS=1 && test -f kept.o -a ! -e junk/a.log"`
    const project = makeFarProject(t, overSsh(server), files, { more, make: makeRepository })
    t.match(await project.shport(['run', '--list']), { all: /unit.*has not been built/ })
    project.sh('make CFLAGS=-DSTATUS=0; cp unit.o kept.o; git add kept.o')
    const { report, stdout } = await project.run(['--on', 'far,built'])
    t.match(report.files[0].runs, { far: { status: 'pass' }, built: { status: 'fail' } })
    t.match(report.warnings, [/^far: 2 compiled files \(unit.o, …\) went across as built here/])
    t.match(stdout, /built: leaving 2 compiled files/)
  },
)

t.test('the setup runs again when a variable that it is passed has changed', given, async t => {
  const project = makeFarProject(t, overSsh(server), {}, { more: `setup = 'echo "$CC" >built'` })
  project.write('shport.toml', `env = { CC = "\${WANTED}" }\n${project.read('shport.toml')}`)
  for (const WANTED of ['gcc', 'clang'])
    t.equal((await project.shport(['exec', '--on', 'far', 'cat', 'built'], { env: { WANTED } })).stdout, WANTED)
})

t.test("a test's git does not reach a repository in the far user's home", given, async t => {
  const own = await startSshd(t)
  await execa('git', ['init', '--quiet', own.home])
  t.match(await askThere(makeFarProject(t, overSsh(own), {}), 'git rev-parse --git-dir'), /not a git repository/)
})
