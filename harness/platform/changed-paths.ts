// Works out which absolute paths a plan changes, since a plan speaks only of tools' names.
import { readdirSync, readlinkSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { listFolder, orElse, tryRealPath } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { programFolders } from '../../shims/systems/layout.js'
import { isOwn, type ToolChange } from '../../shims/tool-change.js'
import { listProgramFolders, resolveFolderOf } from '../host/programs.js'
import type { Arrangement } from './arrange-programs.js'
import { findChangeAt, type PlatformPlan } from './plan.js'

/** A project's Python starts through links in these, whether or not they are on PATH. */
const environmentFolders = ['.venv/bin', 'venv/bin']

/** The folders that an arrangement fills afresh are left to it. */
export function findChangedPaths(plan: PlatformPlan, arrangement: Arrangement | undefined): Map<string, ToolChange> {
  const replaced = arrangement?.hostFolders ?? []
  const folders = listProgramFolders(plan.path).filter(folder => !replaced.includes(folder))
  const changes = new Map<string, ToolChange>()
  for (const folder of folders) {
    for (const name of listFolder(folder)) {
      const program = join(folder, name)
      const change = findChangeAt(plan, program)
      if (change && !leavesAlone(change, program)) changes.set(program, change)
    }
  }
  // A tool that the host lacks must also be there for a suite that resets PATH.
  const systemFolders = ['/usr/bin', '/bin'].flatMap(folder => tryRealPath(folder) ?? [])
  for (const [name, change] of replaced.length === 0 ? plan.tools : []) {
    if (isOwn(change) && !change.shadows) continue
    const isLacking = change.type !== 'absent' && !systemFolders.some(folder => isExecutable(join(folder, name)))
    if (isLacking && systemFolders[0]) changes.set(join(systemFolders[0], name), change)
  }
  // With gawk absent, an awk that links to it has not been asked to go.
  const isAsOnHost = (path: string): boolean =>
    arrangement?.programs.has(path) === true && !plan.tools.has(basename(path))
  const isChanged = (path: string): boolean =>
    changes.has(path) || (replaced.includes(dirname(path)) && !isAsOnHost(path))
  const projects = arrangement
    ? environmentFolders.flatMap(name => tryRealPath(join(plan.projectRoot, name)) ?? [])
    : []
  for (const link of [...folders, ...projects].flatMap(listLinks)) {
    const leadsToChange = !changes.has(link) && followLinks(link).some(isChanged)
    if (leadsToChange && tryRealPath(link)) changes.set(link, { type: 'link', program: link })
  }
  return changes
}

/** The program, and each path that its symlinks lead through. */
export function followLinks(program: string): string[] {
  const steps: string[] = []
  let step = resolveFolderOf(program)
  while (!steps.includes(step)) {
    steps.push(step)
    try {
      step = resolveFolderOf(resolve(dirname(step), readlinkSync(step)))
    } catch {
      break
    }
  }
  return steps
}

function leavesAlone(change: ToolChange, program: string): boolean {
  if (change.type === 'absent') return false
  if (isOwn(change) && !programFolders.includes(dirname(program))) return true
  return change.place === 'shim folder' || (change.type === 'link' && resolveFolderOf(change.program) === program)
}

export function listLinks(folder: string): string[] {
  return orElse(() => readdirSync(folder, { withFileTypes: true }), [])
    .filter(entry => entry.isSymbolicLink())
    .map(({ name }) => join(folder, name))
}
