// Lets `npm start` and `npm test` work in a fresh clone: installs and builds whatever is out of date.
import { readdirSync, statSync } from 'node:fs'
import { build, installDependencies } from './steps.js'

const modified = path => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (
  modified('node_modules/.package-lock.json') < modified('package-lock.json') ||
  !modified('node_modules/typescript')
) {
  installDependencies()
}

const sources = ['base', 'harness', 'shims', 'reports'].flatMap(folder =>
  readdirSync(folder, { recursive: true }).map(path => `${folder}/${path}`),
)
const built = modified('dist/shport-lib.sh')
if ([...sources, 'tsconfig.json', 'scripts/build.js', 'scripts/bundle-command.js'].some(path => modified(path) > built))
  build()
