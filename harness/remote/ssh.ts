// Reaches a machine through the user's own ssh, over one shared connection.
import { execa } from 'execa'
import { spawn } from 'node:child_process'
import { closeSync, mkdtempSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { isatty } from 'node:tty'
import { readEnd } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { removeTree, type Workspace } from '../host/workspace.js'
import { bootstrap, summarize, type Invocation, type Link } from './link.js'
import { RemoteError, type RemoteAddress } from './plan.js'

type SshAddress = Extract<RemoteAddress, { kind: 'ssh' }>

const asOptions = (settings: readonly string[]): string[] => settings.flatMap(setting => ['-o', setting])

// ssh takes the first value that it is given. So these win over the user's arguments, and those over the next list.
const sharing = asOptions([
  'ControlMaster=yes',
  // If shport is killed, the connection outlives it only this long.
  'ControlPersist=10',
  'ClearAllForwardings=yes',
  'RemoteCommand=none',
])
const patience = asOptions(['ConnectTimeout=20', 'ServerAliveInterval=5', 'ServerAliveCountMax=4'])
// A socket's path is limited, and ssh expands "%" and "$" in it.
const fitForSocket = /^[\w./+-]{1,70}$/
const loginLimitMs = 60_000
const logBytesRead = 2000

// Two logins must not ask for a password at once.
let lastLogin: Promise<string | undefined> = Promise.resolve(undefined)

export function findSsh(): string {
  const ssh = findProgram('ssh')
  if (!ssh) throw new RemoteError('ssh is not installed. Install an OpenSSH client.')
  return ssh
}

/** Relative paths among the arguments are from `root`. */
export async function linkBySsh(
  address: SshAddress,
  { root: folder, workspace, signal }: { root: string; workspace: Workspace; signal: AbortSignal | undefined },
): Promise<Link> {
  const { host } = address
  const ssh = findSsh()
  const home = fitForSocket.test(workspace.root) ? workspace.makeFolder() : mkdtempSync('/tmp/shport-ssh-')
  const [socket, log] = [join(home, 'socket'), join(home, 'log')]
  const readLog = (): string => readEnd(log, logBytesRead).toString()

  // Only the login reads the user's config. A SendEnv there would carry this machine's variables across, and without
  // a ProxyCommand that fails, a session that can't share the connection would make one of its own.
  const shared = ['-F', '/dev/null', '-S', socket, ...asOptions(['ControlMaster=no', 'ProxyCommand=false'])]
  const through = (options: readonly string[], ...command: string[]): Invocation => ({
    command: [ssh, ...shared, ...options, '--', host, ...command],
    env: process.env,
  })
  const close = async (): Promise<void> => {
    const [, ...args] = through(['-O', 'exit']).command
    await execa(ssh, args, { stdio: 'ignore', reject: false, timeout: loginLimitMs })
    removeTree(home)
  }

  const failure = await logIn(ssh, ['-f', '-N', '-E', log, ...sharing], address, { socket, folder, signal })
  if (failure !== undefined) {
    const cause = summarize(`${readLog()}\n${failure}`)
    await close()
    throw new RemoteError(`ssh could not reach ${host}: ${cause}. Check that "ssh ${host} true" works.`)
  }
  const loginWords = readLog()
  const next = through(['-T'], `exec sh -c '${bootstrap}'`)
  return {
    first: next,
    next,
    attach: (script, hasTerminal) => through(hasTerminal ? ['-t', '-q'] : ['-T'], `exec sh ${script}`),
    explain: (errors, hadStarted) => {
      const cause = summarize(readLog().replace(loginWords, '')) || summarize(errors)
      const what = hadStarted ? `the connection to ${host} was lost` : `${host} did not start a shell`
      return cause ? `${what}: ${cause}.` : `${what}.`
    },
    isCrowded: errors => errors.includes('open refused'),
    close,
  }
}

/** Answers with what went wrong, if anything did. ssh goes into the background once it is in. */
async function logIn(
  ssh: string,
  options: readonly string[],
  { args, host }: SshAddress,
  { socket, folder, signal }: { socket: string; folder: string; signal: AbortSignal | undefined },
): Promise<string | undefined> {
  const mayAsk = isatty(0) && isatty(2)
  const lastly = ['-S', socket, ...patience, ...(mayAsk ? [] : asOptions(['BatchMode=yes']))]
  const errors = `${socket}.errors`
  const attempt = async (): Promise<string | undefined> => {
    // A pipe would be held open by the background process, and by its proxy.
    const descriptor = openSync(errors, 'w')
    const child = spawn(ssh, [...options, ...args, ...lastly, '--', host], {
      cwd: folder,
      stdio: ['ignore', 'ignore', descriptor],
      timeout: mayAsk ? undefined : loginLimitMs,
      signal,
    })
    closeSync(descriptor)
    const status = await new Promise(resolve => child.once('exit', resolve).once('error', resolve))
    if (status === 0) return undefined
    return child.killed ? `no answer in ${loginLimitMs / 1000} s` : readEnd(errors, logBytesRead).toString()
  }
  return mayAsk ? (lastLogin = lastLogin.then(attempt)) : attempt()
}
