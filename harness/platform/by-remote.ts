// Makes a platform of a container or of another machine.
import { basename, dirname, isAbsolute, join } from 'node:path'
import { printable } from '../../base/text.js'
import { shells } from '../../shims/shells/shells.js'
import { isPerlInterpreter } from '../../shims/systems/perl.js'
import { expandVariables } from '../config/variables.js'
import { systemFolders } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { openRemote, type Remote } from '../remote/open.js'
import { RemoteError, type RemotePlan } from '../remote/plan.js'
import { quoteOnOneLine } from '../remote/session.js'
import { isAbsent, listAddedFolders, type PlatformPlan } from './plan.js'
import type { FarContext, Platform } from './platform.js'
import { UnreachedError } from './unavailable.js'

/** The names of the programs in each folder. */
type Programs = Map<string, Set<string>>

export async function prepareRemote(
  plan: PlatformPlan,
  remotePlan: RemotePlan,
  workspace: Workspace,
  context: FarContext,
): Promise<Platform> {
  try {
    return await reach(plan, remotePlan, workspace, context)
  } catch (error) {
    throw error instanceof RemoteError ? new UnreachedError(plan.name, error.message, error.log) : error
  }
}

async function reach(
  plan: PlatformPlan,
  remotePlan: RemotePlan,
  workspace: Workspace,
  { project, needed = [], out, withoutProject, onNote, signal }: FarContext,
): Promise<Platform> {
  const { root, settings } = project
  const remote = await openRemote(remotePlan, {
    stack: plan.stack,
    root,
    env: settings.env ?? {},
    path: listAddedFolders(plan),
    project: withoutProject ? undefined : { needed, out },
    workspace,
    onNote: note => onNote?.(`${plan.name}: ${printable(note)}`),
    signal,
  })
  const { place } = remote.carrier
  plan.env = remote.env
  plan.warnings.push(...remote.warnings.map(warning => `${plan.name}: ${warning}`))

  const ownPath = [...listAddedFolders(plan).map(place), ...(remote.connection.variables.PATH ?? '').split(':')]
  const suitesFolders = [settings, ...(settings.suite ?? [])].flatMap(
    ({ env = {} }) => expandVariables(env, remote.scope).PATH?.split(':') ?? [],
  )
  const folders = [...ownPath, ...suitesFolders, ...systemFolders, join(root, 'node_modules/.bin')].map(place)
  const programs = await listPrograms(folders, remote, signal)
  const path = await stackLayers(plan, ownPath, programs, remote, signal)

  const locate: Platform['locate'] = (program, search = path) => {
    const name = basename(program)
    if (isAbsent(plan, name)) return undefined
    if (program.includes('/') && !plan.tools.has(name))
      return programs.get(dirname(program))?.has(name) === false ? undefined : program
    const folder = search.map(place).find(entry => programs.get(entry)?.has(name))
    return folder && join(folder, name)
  }
  const isChanged = plan.tools.size > 0
  return {
    plan,
    remote,
    isolation: isChanged ? 'path' : 'none',
    ...(isChanged && { isolationReason: 'a real platform is left as it is' }),
    path,
    sh: locate('/bin/sh') ?? locate('sh') ?? 'sh',
    locate,
    resolve: place,
    relocate: program => program,
    locateOriginal: program => program,
    nameTemporary: () => undefined,
    enter: () => {
      throw new Error(`${plan.name} is not on this machine`)
    },
  }
}

async function listPrograms(
  folders: string[],
  { connection }: Remote,
  signal: FarContext['signal'],
): Promise<Programs> {
  const programs: Programs = new Map(folders.filter(isAbsolute).map(folder => [folder, new Set()]))
  const loops = [...programs.keys()].map(
    (folder, index) => `for name in ${quoteOnOneLine(folder)}/*
      do test -f "$name" && test -x "$name" && echo "${index}/\${name##*/}"; done`,
  )
  const output = await connection.ask({ purpose: 'list its programs', script: `${loops.join('\n')}\n:`, signal })
  const names = [...programs.values()]
  for (const [index, name = ''] of output.split('\n').map(line => line.split('/'))) names[Number(index)]?.add(name)
  return programs
}

/** Answers with PATH, in which a folder that holds an absent tool is swapped for a mirror without it. */
async function stackLayers(
  plan: PlatformPlan,
  path: string[],
  programs: Programs,
  { connection }: Remote,
  signal: FarContext['signal'],
): Promise<string[]> {
  const commands: string[] = []
  const makeFolder = (names: Iterable<string>): string => {
    const folder = join(connection.runFolder, `bin${programs.size}`)
    programs.set(folder, new Set(names))
    commands.push(`mkdir ${folder}`)
    return folder
  }
  const isHidden = (name: string): boolean =>
    isAbsent(plan, name) || (isAbsent(plan, 'perl') && isPerlInterpreter(name))
  const stacked = path.map(folder => {
    const names = [...(programs.get(folder) ?? [])]
    if (!names.some(isHidden)) return folder
    const mirror = makeFolder(names.filter(name => !isHidden(name)))
    const hidden = names.filter(isHidden).map(name => quoteOnOneLine(join(mirror, name)))
    commands.push(`ln -s ${quoteOnOneLine(folder)}/* ${mirror}`, `rm ${hidden.join(' ')}`)
    return mirror
  })
  const find = (name: string): string[] =>
    [...path, ...systemFolders].filter(folder => programs.get(folder)?.has(name)).map(folder => join(folder, name))
  for (const [tool, change] of plan.tools) {
    if (change.type === 'absent' && find(tool).length === 0)
      plan.warnings.push(`${plan.name}: it has no "${tool}" anyway, so taking that away changes nothing.`)
    if (change.type !== 'link') continue
    const [shell] = shells.get(change.program)?.programs.flatMap(find) ?? []
    if (!shell)
      throw new RemoteError(`${change.program} is not installed there. Install it with the platform's "setup".`)
    stacked.unshift(makeFolder([tool]))
    commands.push(`ln -s ${quoteOnOneLine(shell)} ${stacked[0]}/${tool}`)
  }
  if (commands.length > 0) await connection.ask({ purpose: 'stack its layers', script: commands.join(' && '), signal })
  return stacked
}
