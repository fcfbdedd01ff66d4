// Options that make a test skip, visibly, on a machine that lacks what it needs.
import { execaSync } from 'execa'
import { existsSync } from 'node:fs'
import { findGnuTools } from '../../dist/harness/platform/gnu-tools.js'
import { findSystemProgram } from '../../dist/harness/host/programs.js'

export const sharnessPath = '/usr/share/sharness/sharness.sh'

export function needs(...programs) {
  const missing = programs.find(name => !(name.startsWith('/') ? existsSync(name) : findSystemProgram(name)))
  return { skip: missing ? `${missing} is not installed` : false }
}

const mountsOverlay = 'mount -n -t overlay -o ro,lowerdir=/usr/bin:/usr/lib overlay /usr/bin'
const hasNamespaces = !execaSync('unshare', ['--user', '--map-root-user', '--mount', 'sh', '-c', mountsOverlay], {
  reject: false,
}).failed

/** The simulated systems are built on GNU's tools. */
export function needsGnuTools(...programs) {
  try {
    findGnuTools('macos')
    return needs(...programs)
  } catch (error) {
    return { skip: error.message }
  }
}

export function needsNamespaces(...programs) {
  return hasNamespaces ? needs(...programs) : { skip: 'this system allows no user namespace with overlays' }
}

/** A real bash 3.2, where shport would find one. */
export const realBash32 = process.env.SHPORT_BASH32 || findSystemProgram('bash-3.2')

/** With `withoutBash32` as its environment, macos then imitates bash 3.2. */
export function needsImitation() {
  if (process.platform === 'darwin') return { skip: "a Mac's own bash is 3.2" }
  return { skip: findSystemProgram('bash-3.2') ? 'a real bash 3.2 is on PATH' : false }
}

export const withoutBash32 = { SHPORT_BASH32: '' }

export function needsBash32() {
  return { skip: realBash32 ? false : 'neither SHPORT_BASH32 nor PATH has a bash 3.2' }
}

/** .ci/run installs podman and sshd, so there a test that can't use them fails. */
export function skipUnlessRequired(reason) {
  if (process.env.SHPORT_TEST_REAL) throw new Error(reason)
  return { skip: reason }
}
