// Asks a program which bash it is.
import { hasShebang } from '../../base/file-system.js'
import { remember } from '../host/cache.js'
import { askProgram } from '../host/programs.js'

export interface Bash {
  program: string
  /** As in 3.2.57. */
  version: string
  /** Under the name sh, its echo takes no options and reads backslashes. */
  hasApplesEcho: boolean
}

const options = { cwd: '/', timeout: 20_000, maxBuffer: 16_384, env: { BASH_ENV: '', SHELLOPTS: '', BASHOPTS: '' } }

/** A script can't be started under the name sh, nor be the shell of its own #! line, so the bash behind it answers. */
export function askBash(program: string): Bash | undefined {
  const behind = hasShebang(program) ? askProgram(program, ['-pc', 'echo "$BASH"'], options) : program
  if (!behind.startsWith('/') || behind.includes('\0')) return undefined
  const ask = (): string =>
    askProgram(behind, ['-pc', 'echo "$BASH_VERSION"; echo -n "a\\tb"'], { ...options, argv0: 'sh' })
  const answer = hasShebang(behind) ? ask() : remember('which bash', [behind], ask)
  const [, version, echoed] = /^(\d+\.\d+\.\d+).*\n(.*)$/.exec(answer) ?? []
  return version === undefined ? undefined : { program: behind, version, hasApplesEcho: echoed === '-n a\tb' }
}

export function isAtLeast(version: string, oldest: string): boolean {
  return /^\d/.test(version) && version.localeCompare(oldest, 'en', { numeric: true }) >= 0
}
