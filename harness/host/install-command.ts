// The command that installs packages on this machine, for a message to quote.
import { readStart } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { findSystemProgram } from './programs.js'

interface Manager {
  program: string
  command: string
  /** Its own names for the packages that it does not call as Debian does. */
  names?: Record<string, string>
}

const uutils = { 'rust-coreutils': 'uutils-coreutils' }
const apt: Manager = { program: 'apt', command: 'apt install' }

// The system's own manager comes before one that a user adds.
const managers: readonly Manager[] = [
  apt,
  { program: 'apk', command: 'apk add', names: uutils },
  { program: 'dnf', command: 'dnf install', names: uutils },
  { program: 'zypper', command: 'zypper install', names: uutils },
  { program: 'pacman', command: 'pacman -S', names: uutils },
  { program: 'brew', command: 'brew install', names: { ...uutils, sed: 'gnu-sed', tar: 'gnu-tar', ksh: 'ksh93' } },
  { program: 'pkg', command: 'pkg install', names: { sed: 'gsed', grep: 'gnugrep', tar: 'gtar', ksh: 'ksh93' } },
]

export function wordInstallCommand(packages: readonly string[]): string {
  const manager = findManager()
  // Since 25.10, Ubuntu's "coreutils" are uutils.
  const names = manager === apt && isUbuntu() ? { coreutils: 'gnu-coreutils' } : manager.names
  return [manager.command, ...packages.map(name => names?.[name] ?? name)].join(' ')
}

function findManager(): Manager {
  // A Mac may have no manager yet, and its /usr/bin/apt is Java's.
  if (process.platform === 'darwin') return managers.find(({ program }) => program === 'brew') ?? apt
  const onPath = managers.find(({ program }) => findProgram(program))
  return onPath ?? managers.find(({ program }) => findSystemProgram(program)) ?? apt
}

function isUbuntu(): boolean {
  return /^ID(?:_LIKE)?=.*\bubuntu\b/m.test(readStart('/etc/os-release', 4096).toString())
}
