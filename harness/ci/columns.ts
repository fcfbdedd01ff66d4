// Sorts what --on and --real name by the kind of job that each needs.
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { isRemote } from '../platform/layers.js'
import { planPlatform } from '../platform/make-plan.js'
import { hasVirtualMachine, machinePrefix, readVirtualMachine, type VirtualMachine } from './virtual-machines.js'

export interface Columns {
  /** These run on the service's usual Linux machine. */
  platforms: string[]
  /** Each of these machines runs the suite as it is. */
  runners: string[]
  remotes: Remote[]
}

/** A real platform that shport reaches from the Linux machine. Each has a job of its own. */
export interface Remote {
  /** Names its job, its folders and its artifacts, which can't have an image's ":" and "/". */
  id: string
  column: string
  /** For --on. */
  platform: string
  by: 'image' | 'ssh'
  image?: string
  /** Then its config installs what the suite needs. */
  hasSetup: boolean
  /** If the job must start it first. */
  machine?: VirtualMachine
}

// Names go into variables, folder names and artifact names, and each of those has its own special characters.
const fitNames = {
  'platform': { pattern: /^\w[\w.@+-]*$/, marks: '. _ - + @' },
  'real platform': { pattern: /^\w[\w.@+:/-]*$/, marks: '. _ - + @ : /' },
  'runner': { pattern: /^\w[\w.-]*$/, marks: '. _ -' },
}

const remotePrefix = /^(?:image|ssh):/
/** GitHub allows a job's id under 100 characters, and an image's digest alone has 71. */
const longestId = 60

/** Each of `on` and `real` may hold lists, with commas. */
export function sortColumns(on: readonly string[], real: readonly string[], project: Project): Columns {
  const platforms: string[] = []
  const runners: string[] = []
  const remotes: Omit<Remote, 'id'>[] = []
  const named = splitNames(real)
  for (const name of splitNames([...on, ...named.filter(other => remotePrefix.test(other))])) {
    const remote = planRemote(name, project)
    if (remote) remotes.push(remote)
    else platforms.push(checkName('platform', name))
  }
  for (const name of named.filter(other => !remotePrefix.test(other))) {
    if (name.startsWith(machinePrefix)) remotes.push(planMachine(name))
    else runners.push(checkName('runner', name))
  }
  const columns = { platforms, runners, remotes: giveIds(remotes, platforms) }
  const clash = listColumns(columns).find((column, index, all) => all.indexOf(column) < index)
  if (clash) {
    throw new UsageError(
      `Two columns would be called "${clash}", which is the name that one of --real gets in the report. ` +
        'Rename it, or leave one out.',
    )
  }
  return columns
}

export function listColumns({ platforms, runners, remotes }: Columns): string[] {
  return [...platforms, ...runners.map(labelRunner), ...remotes.map(({ column }) => column)]
}

/** A runner may well be tagged "macos", and its column must not be taken for the simulation's. */
export function labelRunner(runner: string): string {
  return `real-${runner}`
}

function splitNames(lists: readonly string[]): string[] {
  return [...new Set(lists.flatMap(list => list.split(',')).map(name => name.trim()))]
}

function planRemote(name: string, project: Project): Omit<Remote, 'id'> | undefined {
  // A simulated platform is not planned, since that wants programs which this machine need not have.
  const remote = isRemote(name, project) ? planPlatform(checkName('real platform', name), project).remote : undefined
  if (!remote) return undefined
  const { address, setup } = remote
  const image = address.kind === 'image' ? address.image : undefined
  return { column: name, platform: name, by: address.kind, image, hasSetup: setup.length > 0 }
}

function planMachine(name: string): Omit<Remote, 'id'> {
  const machine = readVirtualMachine(name)
  const column = labelRunner(name.slice(machinePrefix.length))
  return { column, platform: `ssh:${machine.system}`, by: 'ssh', hasSetup: false, machine }
}

/** A platform's name is also that of its folders, so no id may be one. */
function giveIds(remotes: readonly Omit<Remote, 'id'>[], platforms: readonly string[]): Remote[] {
  const taken = new Set(platforms.map(name => name.toLowerCase()))
  return remotes.map(remote => {
    const plain = `on-${remote.column.toLowerCase().replace(/\W+/g, '-').slice(0, longestId)}`
    let id = plain
    for (let count = 2; taken.has(id); count++) id = `${plain}-${count}`
    taken.add(id)
    return { ...remote, id }
  })
}

function checkName(noun: keyof typeof fitNames, name: string): string {
  const { pattern, marks } = fitNames[noun]
  if (pattern.test(name)) return name
  const advice = adviseOnPrefix(name) ?? `Use letters, digits and ${marks} in its name.`
  throw new UsageError(`A pipeline can't have the ${noun} ${JSON.stringify(name)}. ${advice}`)
}

function adviseOnPrefix(name: string): string | undefined {
  if (name.startsWith(machinePrefix)) return 'Give a virtual machine to --real.'
  if (hasVirtualMachine(name.replace(/@.*/, ''))) return `For a virtual machine, say ${machinePrefix}${name}.`
  if (/[:/]/.test(name) && fitNames['real platform'].pattern.test(name)) return `For an image, say image:${name}.`
  return undefined
}
