// The layers that make another shell sh. BusyBox brings its applets too.
import type { Shell } from '../../shims/shells/shells.js'
import { remember } from '../host/cache.js'
import { wordInstallCommand } from '../host/install-command.js'
import { askProgram, findSystemProgram } from '../host/programs.js'
import type { PlatformPlan } from './plan.js'
import { UnavailableError } from './unavailable.js'

export function useShell(plan: PlatformPlan, name: string, { programs }: Shell): void {
  plan.tools.set('sh', { type: 'link', program: requireProgram(name, programs) })
}

export function useBusyBox(plan: PlatformPlan): void {
  const { program, applets } = findBusyBox()
  for (const applet of applets) plan.tools.set(applet, { type: 'link', program })
}

export function findBusyBox(): { program: string; applets: string[] } {
  const program = requireProgram('busybox', ['busybox'])
  const applets = remember('applets', [program], () => askProgram(program, ['--list'])).split('\n')
  if (!applets.includes('sh')) {
    throw new UnavailableError('busybox', `"${program} --list" shows no sh. Install a full build of busybox.`)
  }
  return { program, applets: applets.filter(applet => applet !== 'busybox') }
}

export function requireProgram(layer: string, names: readonly string[], wanted = layer): string {
  const program = names.map(findSystemProgram).find(Boolean)
  if (program) return program
  const command = wordInstallCommand([wanted])
  throw new UnavailableError(layer, `${wanted} is not installed. Install it, for example with "${command}".`)
}
