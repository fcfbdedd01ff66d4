// Reaches a container, which lasts as long as its first shell's input. So none is left, however shport ends.
import { randomBytes } from 'node:crypto'
import type { Engine } from './engine.js'
import { bootstrap, summarize, type Link } from './link.js'

export interface Container extends Link {
  name: string
}

/** On all that shport makes in an engine, so that users can find it. */
export const ownLabel = 'shport'
const keptFolder = '/shport'

// podman passes these on unasked.
const proxyVariable = /^(?:https?|ftp|no)_proxy$/i

/** `volume` outlasts the container. `shown` is the image as the user knows it. */
export async function linkToContainer(
  engine: Engine,
  { id, shown, volume }: { id: string; shown: string; volume: string | undefined },
): Promise<Container> {
  const name = `shport-${randomBytes(6).toString('hex')}`
  const env = Object.fromEntries(Object.entries(process.env).filter(([variable]) => !proxyVariable.test(variable)))
  // This fails where the volume is there already, and any other cause will show when the container starts.
  if (volume) await engine.call(['volume', 'create', '--label', ownLabel, volume])
  const mount = volume ? ['--volume', `${volume}:${keptFolder}`] : []
  const run = ['run', '--rm', '--interactive', '--name', name, '--label', ownLabel, '--stop-timeout', '0', ...mount]
  // Otherwise two bytes in the input, Ctrl-P and Ctrl-Q, would end the call.
  const exec = ['exec', '--interactive', '--detach-keys=']
  return {
    name,
    first: { command: [engine.program, ...run, '--entrypoint', 'sh', id, '-c', bootstrap], env },
    next: { command: [engine.program, ...exec, name, 'sh', '-c', bootstrap], env },
    attach: (script, hasTerminal) => ({
      command: [engine.program, ...exec, ...(hasTerminal ? ['--tty'] : []), name, 'sh', script],
      env,
    }),
    explain: (errors, hadStarted) => {
      const what = hadStarted ? `the container of ${shown} stopped` : `${engine.name} could not start sh in ${shown}`
      return errors.trim() ? `${what}: ${summarize(errors)}.` : `${what}.`
    },
    keptFolder,
    handOver: async owner => void (await engine.call(['exec', '--user', '0', name, 'chown', owner, keptFolder])),
    // It has gone by itself, unless its shell was stuck.
    close: async () => void (await engine.call(['rm', '--force', '--volumes', name])),
  }
}
