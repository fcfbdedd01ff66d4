// Plans a real platform, and the few layers that can be stacked on one.
import { isAbsolute, resolve } from 'node:path'
import { printable } from '../../base/text.js'
import { UsageError } from '../../base/usage-error.js'
import { shells } from '../../shims/shells/shells.js'
import type { PlatformSettings } from '../config/schema.js'
import type { RemoteAddress, RemotePlan } from '../remote/plan.js'
import { requireRemovable } from './absent-layer.js'
import { listAddedFolders, type PlatformPlan } from './plan.js'

const addressInName = /^(image|ssh):(.*)$/s
const plainName = /^[^-\s][^\s]*$/

/** Reads image:NAME and ssh:HOST. */
export function readAddress(layer: string): RemoteAddress | undefined {
  const [, kind, name = ''] = addressInName.exec(layer) ?? []
  if (!kind) return undefined
  return readSettings(layer, kind === 'image' ? { image: name } : { ssh: [name] })
}

export function readSettings(layer: string, { image, ssh }: PlatformSettings): RemoteAddress | undefined {
  if (image !== undefined && ssh !== undefined)
    throw new UsageError(`shport.toml: the platform "${layer}" has both "image" and "ssh". Choose one.`)
  const name = image ?? ssh?.at(-1)
  if (name === undefined) return undefined
  if (!plainName.test(name) || printable(name) !== name || name.split('/').includes('..')) {
    const advice = ssh
      ? 'a host. Write it as for ssh, such as me@mini.local. In shport.toml, "ssh" takes a list of arguments, the host last'
      : 'an image. Write it as for podman or docker, such as alpine:3.22'
    throw new UsageError(`The platform "${printable(layer)}": "${printable(name)}" is not the name of ${advice}.`)
  }
  return ssh ? { kind: 'ssh', host: name, args: ssh.slice(0, -1) } : { kind: 'image', image: name }
}

export function useRemote(plan: PlatformPlan, layer: string, address: RemoteAddress): void {
  if (plan.remote) throw refuseStacking(plan, layer, 'it is a real platform too, and a run can be in only one place')
  const changes = plan.tools.size + listAddedFolders(plan).length + Object.keys(plan.env).length
  if (changes > 0) {
    throw new UsageError(
      `The platform "${plan.stack}": the layers before "${layer}" change this machine, and it is another. Put it first.`,
    )
  }
  plan.remote = { address, setup: [], copy: [], env: [] }
}

/** Those that need only PATH there. */
export function stackOnRemote(plan: PlatformPlan, layer: string, removed: string | undefined): void {
  if (removed !== undefined) return removeFarTool(plan, removed)
  if (shells.has(layer)) return void plan.tools.set('sh', { type: 'link', program: layer })
  if (layer === 'host') return
  const cause = layer.startsWith('with-')
    ? 'it lends one of this machine\'s programs. Install the program with the platform\'s "setup"'
    : "it is made of this machine's programs and of Node. There, only no-TOOL and the shells can be stacked"
  throw refuseStacking(plan, layer, cause)
}

export function applyFarSettings(plan: PlatformPlan, remote: RemotePlan, layer: PlatformSettings, root: string): void {
  plan.path.unshift(...(layer.path ?? []).map(folder => (isAbsolute(folder) ? folder : resolve(root, folder))))
  for (const tool of layer.absent ?? []) removeFarTool(plan, tool)
  remote.setup.push(...(layer.setup ?? []))
  remote.copy.push(...(layer.copy ?? []))
  if (layer.env) remote.env.push(layer.env)
}

function removeFarTool(plan: PlatformPlan, tool: string): void {
  requireRemovable(tool)
  plan.tools.set(tool, { type: 'absent' })
}

function refuseStacking({ stack }: PlatformPlan, layer: string, cause: string): UsageError {
  return new UsageError(`The platform "${stack}": "${layer}" can't be stacked on a real platform, since ${cause}.`)
}
