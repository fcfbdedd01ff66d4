// The virtual machines that a job on GitHub can start. Each is an action of github.com/vmactions.
import { suggest, UsageError } from '../../base/usage-error.js'

export interface VirtualMachine {
  /** The action is named after it, and leaves it to later steps as an alias for ssh. */
  system: string
  /** Without one, the action chooses. */
  release?: string
  /** The command that installs a package there. */
  installer: string
}

export const machinePrefix = 'vm:'

const installers: ReadonlyMap<string, string> = new Map([
  ['freebsd', 'pkg install -y'],
  ['netbsd', '/usr/sbin/pkg_add'],
  ['omnios', 'pkg install'],
  ['openbsd', 'pkg_add'],
])

export function hasVirtualMachine(system: string): boolean {
  return installers.has(system)
}

/** Reads vm:SYSTEM and vm:SYSTEM@RELEASE. */
export function readVirtualMachine(name: string): VirtualMachine {
  const [, system = '', release] = /^([^@]*)(?:@(\w[\w.-]*))?$/.exec(name.slice(machinePrefix.length)) ?? []
  const installer = installers.get(system)
  if (installer) return { system, release, installer }
  const known = [...installers.keys()].map(other => machinePrefix + other)
  throw new UsageError(
    `There is no virtual machine ${JSON.stringify(name)}.${suggest(name, known)} ` +
      `Choose from ${known.join(', ')}, and add a release as in vm:freebsd@14.3.`,
  )
}
