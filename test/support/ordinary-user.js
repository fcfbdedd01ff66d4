// Runs the command as a user who is not root, whoever runs the tests.
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from './project.js'

/** The options for `project.shport`. Root becomes nobody, with a copy of the package inside the project. */
export function asOrdinaryUser(project) {
  if (process.getuid() !== 0) return {}
  chmodSync(project.root, 0o777)
  return {
    through: ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'],
    cli: copyPackage(project.path('package')),
  }
}

/** The checkout may lie where another user can't read it. */
function copyPackage(folder) {
  const { packages } = JSON.parse(readFileSync(join(packageRoot, 'package-lock.json'), 'utf8'))
  const dependencies = Object.keys(packages).filter(
    path => path && !packages[path].dev && existsSync(join(packageRoot, path)),
  )
  for (const path of ['package.json', 'dist', ...dependencies])
    cpSync(join(packageRoot, path), join(folder, path), { recursive: true })
  return join(folder, 'dist/harness/cli/main.js')
}
