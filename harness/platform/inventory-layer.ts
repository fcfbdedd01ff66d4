// The part of a system's layer that takes away the programs that it lacks, and stands in for those that we can't give.
import { basename } from 'node:path'
import { hasShebang, listFolder } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { listAbsent, listGnuPaths, readInventory } from '../../shims/systems/inventory.js'
import { programFolders } from '../../shims/systems/layout.js'
import type { Target } from '../../shims/systems/systems.js'
import { isOwn, type Script } from '../../shims/tool-change.js'
import { exitDeclined } from '../../shims/wrapper/code.js'
import { renderShebang } from '../../shims/wrapper/render.js'
import { listProgramFolders } from '../host/programs.js'
import type { HostTools, Programs } from './gnu-tools.js'
import { isInProject, type PlatformPlan } from './plan.js'

/** Comes after the models, since a program that has one needs nothing here. */
export function applyInventory(plan: PlatformPlan, target: Target, { sh = '/bin/sh', bash = sh }: Programs): void {
  const { layout } = target.system
  const onHost = new Set(listProgramFolders(plan.path).flatMap(listFolder))
  for (const { tool } of listAbsent(target)) {
    const isChanged = plan.tools.has(tool) && !isOwn(plan.tools.get(tool))
    const isThere = isChanged || (onHost.has(tool) && !isUsersOwn(plan, tool))
    if (!layout || isThere) plan.tools.set(tool, { type: 'absent' })
  }

  const [namesakes, builtins] = [layout?.namesakes.split(' ') ?? [], layout?.builtins?.split(' ') ?? []]
  for (const tool of readInventory(target).keys()) {
    const change = plan.tools.get(tool)
    if (change && change.type !== 'link') continue
    const isLacking = !change && !onHost.has(tool)
    if (builtins.includes(tool)) plan.tools.set(tool, runBuiltin(tool, bash))
    else if (isLacking || (namesakes.includes(tool) && !isUsersOwn(plan, tool))) plan.tools.set(tool, decline(tool, sh))
  }
}

/** Those that have a name of their own, as gsed has, are found by PATH alone too. */
export function addGnuTools(plan: PlatformPlan, { system }: Target, find: HostTools['find']): void {
  for (const [path, tool] of listGnuPaths(system.layout)) {
    const program = (tool === 'awk' ? find('gawk') : undefined) ?? find(tool)
    if (!program) continue
    plan.gnuPrograms.set(path, program)
    const name = basename(path)
    if (name !== tool && !plan.removedByName.has(name)) plan.tools.set(name, { type: 'link', program })
  }
}

/** The project's own program, or a script such as npm's "watch", only shares its name with a part of Linux. */
function isUsersOwn(plan: PlatformPlan, tool: string): boolean {
  const { path } = plan
  const usersFolders = path.filter(folder => !programFolders.includes(folder))
  const program = findProgram(tool, usersFolders)
  if (program === undefined || program !== findProgram(tool, path)) return false
  return hasShebang(program) || isInProject(plan, program)
}

function decline(tool: string, sh: string): Script {
  return {
    type: 'script',
    declines: true,
    render: locate => `${renderShebang(locate(sh))}${exitDeclined(tool, { tool, args: [] })}\n`,
  }
}

function runBuiltin(tool: string, bash: string): Script {
  return { type: 'script', render: locate => `${renderShebang(locate(bash))}builtin ${tool} "$@"\n` }
}
