// npm's "prepare" in a fresh clone. The package is a small one with the same scripts, as shport's own takes long.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { makeProject, packageRoot } from './support/project.js'

const readOwn = path => readFileSync(join(packageRoot, path), 'utf8')
const tools = ['esbuild', 'typescript']
const clone = {
  '.npmrc': 'offline=true\naudit=false\ninstall-links=false\n',
  'package.json': JSON.stringify({
    name: 'small',
    version: '1.0.0',
    type: 'module',
    scripts: { prepare: JSON.parse(readOwn('package.json')).scripts.prepare },
    dependencies: {},
    devDependencies: Object.fromEntries(tools.map(name => [name, `file:${name}`])),
  }),
  ...Object.fromEntries(tools.map(name => [`${name}/package.json`, JSON.stringify({ name, version: '1.0.0' })])),
  'esbuild/index.js': '',
  'scripts/prepare.js': readOwn('scripts/prepare.js'),
  'scripts/steps.js': readOwn('scripts/steps.js'),
  'scripts/build.js': "import 'esbuild'\nimport { appendFileSync } from 'node:fs'\nappendFileSync('builds', 'x')\n",
}

const locked = makeProject(t, clone)
await locked.start(['npm', 'install', '--package-lock-only', '--ignore-scripts'])

for (const args of ['pack --dry-run', 'ci', 'install --global --prefix prefix .']) {
  t.test(`npm ${args} builds once`, async t => {
    const project = makeProject(t, { ...clone, 'package-lock.json': locked.read('package-lock.json') })
    const { exitCode, all } = await project.start(['npm', ...args.split(' ')])
    t.equal(exitCode, 0, { all })
    t.equal(project.read('builds'), 'x')
  })
}
