// The package as a user installs it.
import { cpSync, existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { needs } from './support/needs.js'
import { makeProject, packageRoot, usingLibrary } from './support/project.js'

const sources = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  '.gitignore',
  'base',
  'harness',
  'hooks',
  'docs',
  'README.md',
  'shims',
  'reports',
  'scripts',
  'test',
]
const user = {
  'package.json': '{ "type": "module" }',
  't/a.t': usingLibrary('test_expect_success plain true\ntest_expect_success SYMLINKS links true'),
  'use.ts': `import { isSuccess, run, UsageError, type CaseStatus } from 'shport'
const events: string[] = []
const report = await run({ on: ['no-ln'], onEvent: event => { events.push(event.type) } })
const statuses: (CaseStatus | undefined)[] = report.files.flatMap(file => file.cases.map(({ results }) => results['no-ln']?.status))
const refused = await run({ on: ['plan9'] }).catch((error: unknown) => error instanceof UsageError)
console.log(events.join(), statuses.join(), isSuccess(report), refused)\n`,
}

async function succeed(project, command) {
  const result = await project.start(command)
  if (result.failed) throw new Error(result.message)
  return result.stdout
}

async function install(t, source) {
  const project = makeProject(t, user)
  await succeed(project, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source])
  t.match(
    await succeed(project, ['node_modules/.bin/shport', 'run', '--on', 'host,no-ln']),
    /t\/a.t +PASS 2 pass +PASS 1 pass, 1 skip/,
  )
  return project
}

/** Packing builds, which must not happen to the dist/ that other tests are running. */
function copySources(t) {
  const copy = makeProject(t)
  for (const path of sources) cpSync(join(packageRoot, path), copy.path(path), { recursive: true })
  return copy
}

t.test('from npm pack, with its typed API', async t => {
  const copy = copySources(t)
  await succeed(copy, ['ln', '-s', join(packageRoot, 'node_modules'), 'node_modules'])
  const tarball = (await succeed(copy, ['npm', 'pack', '--silent'])).split('\n').at(-1)
  const project = await install(t, copy.path(tarball))
  for (const hook of ['pre-push', 'sendemail-validate']) {
    t.ok(statSync(project.path('node_modules/shport/hooks', hook)).mode & 0o100, `${hook} is executable`)
  }
  const help = await succeed(project, ['node_modules/.bin/shport', 'run', '--help'])
  t.ok(existsSync(/^Manual: (.*)/m.exec(help)[1]), 'the help names a page that is installed')
  const types = ['--typeRoots', join(packageRoot, 'node_modules/@types'), '--types', 'node']
  await succeed(project, [
    join(packageRoot, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...types,
    'use.ts',
  ])
  t.equal(await succeed(project, [process.execPath, 'use.js']), 'start,file-start,file-end pass,skip true true')
})

t.test('from a git URL', needs('git'), async t => {
  const copy = copySources(t)
  await succeed(copy, [
    'sh',
    '-c',
    'git init -q && git add . && git -c user.name=a -c user.email=a@example.com -c commit.gpgsign=false commit -qm a',
  ])
  await install(t, `git+file://${copy.root}`)
})
