// A real sshd on the loopback address, with keys and a home folder of its own.
import { execa } from 'execa'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { removeTree } from '../../dist/harness/host/workspace.js'
import { needs, skipUnlessRequired } from './needs.js'

/**
 * Answers with `skip` where sshd can't run. Otherwise `args` are ssh's, with the host "far" last, and a login there has
 * `home` and `temporary` as its HOME and TMPDIR. `settings` are more lines for sshd_config.
 */
export async function startSshd(t, settings = []) {
  const missing = needs('sshd', 'ssh', 'ssh-keygen').skip
  if (missing) return skipUnlessRequired(missing)
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sshd-')))
  const [home, temporary, hostKey, userKey, config, knownHosts] = [
    'home',
    'tmp',
    'host',
    'user',
    'config',
    'known',
  ].map(name => join(folder, name))
  for (const made of [home, temporary]) mkdirSync(made)
  for (const key of [hostKey, userKey]) await execa('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key])
  const port = await findFreePort()
  const writeLines = (path, lines) => writeFileSync(path, `${lines.join('\n')}\n`)
  writeLines(join(folder, 'sshd_config'), [
    ...settings,
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${hostKey}`,
    `AuthorizedKeysFile ${userKey}.pub`,
    `SetEnv HOME=${home} TMPDIR=${temporary}`,
    'AcceptEnv *',
    'PasswordAuthentication no',
    'KbdInteractiveAuthentication no',
    'PidFile none',
    'StrictModes no',
    // Without PAM, sshd refuses an account that has no password. Only root may use PAM.
    `UsePAM ${process.getuid() === 0 ? 'yes' : 'no'}`,
  ])
  writeLines(knownHosts, [`[127.0.0.1]:${port} ${readFileSync(`${hostKey}.pub`, 'utf8')}`])
  writeLines(config, [
    'HostName 127.0.0.1',
    `Port ${port}`,
    `User ${userInfo().username}`,
    `IdentityFile ${userKey}`,
    'IdentitiesOnly yes',
    'IdentityAgent none',
    `UserKnownHostsFile ${knownHosts}`,
    'SendEnv *',
  ])

  // Debian's sshd wants this of root, and leaves making it to its service.
  if (process.getuid() === 0 && process.platform === 'linux') mkdirSync('/run/sshd', { recursive: true })
  const server = execa(findSystemProgram('sshd'), ['-D', '-e', '-f', join(folder, 'sshd_config')], { reject: false })
  t.teardown(async () => {
    server.kill()
    await server
    removeTree(folder)
  })
  let log = ''
  const listening = new Promise(resolve => {
    server.stderr.on('data', chunk => {
      log += chunk
      if (log.includes('Server listening')) resolve(true)
    })
  })
  if (!(await Promise.race([listening, server.then(() => false)])))
    return skipUnlessRequired(`sshd can't run here: ${log.trim()}`)
  return { args: ['-F', config, 'far'], port, home, temporary, config, knownHosts, readLog: () => log }
}

export async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
