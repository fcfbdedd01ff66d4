// What a file costs on a real platform, against a bare "podman exec" or "ssh" of it.
import { execaSync } from 'execa'
import { join } from 'node:path'
import { startPodman } from '../test/support/podman.js'
import { startSshd } from '../test/support/sshd.js'
import { compare, shport } from './compare.js'

const tiny = '#!/bin/sh\necho 1..1\necho ok 1\n'
const cleanUps = []
const owner = { teardown: cleanUp => cleanUps.push(cleanUp) }

/** `bare` starts a command at the place, where the file already is. The first round of each pays for the copy. */
function measure(title, { toml, bare, file, count }) {
  const names = Array.from({ length: count }, (_, index) => `t/${index}.t`)
  const loop = ['sh', '-ec', `for name in t/*.t; do "$@" sh ${file}; done`, 'sh', ...bare]
  const best = compare(`${count} tiny files ${title}, -j1`, {
    files: { ...Object.fromEntries(names.map(name => [name, tiny])), 'shport.toml': `[platforms.far]\n${toml}` },
    commands: {
      'shport': [...shport, 'run', '--on', 'far', '-j1'],
      'the bare calls': loop,
      'shport on one': [...shport, 'run', '--on', 'far', names[0]],
    },
    rounds: 4,
  })
  const [ours, theirs] = [(best.shport - best['shport on one']) / (count - 1), best['the bare calls'] / count]
  console.log(`  each further file: ${ours.toFixed(1)} ms, ${(ours / theirs).toFixed(2)} × a bare call`)
}

try {
  const engine = await startPodman(owner)
  if (engine.skip) {
    console.log(`in a container: skipped, since ${engine.skip}`)
  } else {
    Object.assign(process.env, engine.env)
    execaSync('podman', ['run', '--detach', '--name', 'bare', engine.image, 'sleep', '3600'])
    execaSync('podman', ['exec', '--interactive', 'bare', 'sh', '-c', 'cat >/tiny.t'], { input: tiny })
    const bare = ['podman', 'exec', 'bare']
    measure('in a container', { toml: `image = "${engine.image}"`, bare, file: '/tiny.t', count: 60 })
  }

  const server = await startSshd(owner)
  if (server.skip) {
    console.log(`over ssh: skipped, since ${server.skip}`)
  } else {
    // The bare calls share a connection too. With one each, they would cost ten times as much.
    const shared = ['-S', join(server.home, 'socket'), ...server.args]
    execaSync('ssh', ['-f', '-N', '-M', ...shared], { stdio: 'ignore' })
    cleanUps.push(() => execaSync('ssh', ['-O', 'exit', ...shared]))
    const file = join(server.home, 'tiny.t')
    execaSync('ssh', [...shared, `cat >${file}`], { input: tiny })
    measure('over ssh', { toml: `ssh = ${JSON.stringify(server.args)}`, bare: ['ssh', ...shared], file, count: 300 })
  }
} finally {
  for (const cleanUp of cleanUps.reverse()) await cleanUp()
}
