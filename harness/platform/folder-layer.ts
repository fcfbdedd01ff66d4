// The part of a user's layer that puts a folder of programs first on PATH, and in the place of the system's.
import { basename, join } from 'node:path'
import { isFolder, listFolder, readStart, tryRealPath } from '../../base/file-system.js'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { programFolders } from '../../shims/systems/layout.js'
import { findBehindPackage, isOwn } from '../../shims/tool-change.js'
import type { PlatformPlan } from './plan.js'
import { UnavailableError } from './unavailable.js'

// A script, ELF and Mach-O.
const programSigns = ['#!', '\x7fELF', '\xcf\xfa\xed\xfe']

export function addFolder(plan: PlatformPlan, layer: string, folder: string): void {
  if (!isFolder(folder)) {
    throw new UnavailableError(layer, `${folder} is not a folder. Create it, or correct "path" in shport.toml.`)
  }
  if (folder.includes(':')) throw new UnavailableError(layer, `${folder} has a ":", so it can't go on PATH. Rename it.`)
  const stuck = listFolder(folder).find(name => cannotStart(join(folder, name)) && findProgram(name, plan.path))
  if (stuck) {
    throw new UnavailableError(
      layer,
      `${join(folder, stuck)} can't start (EACCES), so another ${stuck} would answer. ` +
        'Give it a run bit, or move it off a noexec mount.',
    )
  }
  plan.path.unshift(folder)
  for (const tool of listFolder(folder)) {
    const program = join(folder, tool)
    if (!isExecutable(program) || !(plan.tools.has(tool) || differsFromHosts(program))) continue
    const below = findBehindPackage(plan.tools.get(tool))
    plan.tools.set(tool, { type: 'link', program, place: 'own folder', shadows: isOwn(below) ? below.shadows : below })
  }
}

/** Whether one of the system's folders has another program of its name. */
function differsFromHosts(program: string): boolean {
  return programFolders
    .map(folder => join(folder, basename(program)))
    .some(path => isExecutable(path) && tryRealPath(path) !== tryRealPath(program))
}

/** A script or a compiled program, which a shell would pass over. */
function cannotStart(path: string): boolean {
  return !isExecutable(path) && programSigns.some(sign => readStart(path, sign.length).toString('latin1') === sign)
}
