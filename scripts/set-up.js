// Lets `npm start` and `npm test` work in a fresh clone: installs and builds whatever is out of date.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'

const modified = path => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

function run(program, ...args) {
  const { status } = spawnSync(program, args, { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

if (
  modified('node_modules/.package-lock.json') < modified('package-lock.json') ||
  !modified('node_modules/typescript')
) {
  run('npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund')
}

const sources = ['base', 'harness', 'shims', 'reports'].flatMap(folder =>
  readdirSync(folder, { recursive: true }).map(path => `${folder}/${path}`),
)
const built = modified('dist/shport-lib.sh')
if ([...sources, 'tsconfig.json', 'scripts/build.js', 'scripts/bundle-command.js'].some(path => modified(path) > built))
  run(process.execPath, 'scripts/build.js')
