// The layers that take a tool away: no-TOOL, and no-perl with the programs that are written in Perl.
import { join } from 'node:path'
import { listFolder } from '../../base/file-system.js'
import { UsageError } from '../../base/usage-error.js'
import { bytesToRecognisePerl, isPerlInterpreter, isWrittenInPerl } from '../../shims/systems/perl.js'
import { filterByStart } from '../host/cache.js'
import { listProgramFolders } from '../host/programs.js'
import type { PlatformPlan } from './plan.js'

export function requireRemovable(tool: string): void {
  if (tool === 'sh')
    throw new UsageError('A platform can\'t lack sh. To change it, use a shell\'s layer, such as "dash".')
}

export function removeTool(plan: PlatformPlan, tool: string): void {
  requireRemovable(tool)
  plan.removedByName.add(tool)
  const dependents = tool === 'perl' ? findPerlPrograms(plan) : []
  for (const name of [tool, ...dependents]) plan.tools.set(name, { type: 'absent' })
}

/** A name that another folder supplies without Perl stays: only the first on PATH decides. */
export function findPerlPrograms(plan: PlatformPlan): string[] {
  const programs = new Map<string, string>()
  for (const [name, change] of plan.tools) if ('program' in change) programs.set(name, change.program)
  for (const folder of listProgramFolders(plan.path)) {
    for (const name of listFolder(folder)) if (!programs.has(name)) programs.set(name, join(folder, name))
  }
  const inPerl = new Set(
    filterByStart('written in Perl', [...programs.values()], bytesToRecognisePerl, isWrittenInPerl),
  )
  return [...programs].filter(([name, program]) => isPerlInterpreter(name) || inPerl.has(program)).map(([name]) => name)
}
