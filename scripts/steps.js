// The two steps that make a clone usable. Each ends the process if it fails.
import { spawnSync } from 'node:child_process'

export function installDependencies() {
  // An outer npm hands its flags down, as in "npm install --global ." and "npm pack --dry-run".
  const here = ['--global=false', '--location=project', '--dry-run=false']
  // Without --ignore-scripts, this would run "prepare" in its turn.
  run('npm', 'ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund')
}

export function build() {
  run(process.execPath, 'scripts/build.js')
}

/** Standard output is left to the caller: "npm pack" prints its tarball's name there. */
function run(program, ...args) {
  const { status } = spawnSync(program, args, { stdio: ['inherit', process.stderr, 'inherit'] })
  if (status !== 0) process.exit(status ?? 1)
}
