// Gives a namespace a system's own layout: its folders of programs, its links and its files.
import { basename, dirname, join } from 'node:path'
import { listSystemFolders, localPrefix } from '../../shims/systems/layout.js'
import type { LocateOriginal } from '../../shims/tool-change.js'
import { findSystemProgram, type Command } from '../host/programs.js'
import type { Workbench } from './enforcement.js'
import { requireTool } from './namespace.js'
import type { PlatformPlan } from './plan.js'
import type { Arrangement } from './arrange-programs.js'
import { envsInterpreters, gnuGetopt, patchHostScripts, replacesBash, type Relocate } from './host-scripts.js'
import { addLocales } from './locales.js'
import type { Bind, RootChanges } from './root-tree.js'
import { mountAll, swapRoot } from './swap-root.js'
import { blankReleaseFile, changeSystemFiles } from './system-files.js'

/** Writes what is needed to the stage, and gives the commands that put it in force. `ownScripts` are mounted too. */
export function layOut(
  plan: PlatformPlan,
  arrangement: Arrangement | undefined,
  ownScripts: readonly Bind[],
  bench: Workbench,
): Command[] {
  const { makeFolder, locateOriginal, workspace } = bench
  const scripts = [...listPatches(plan, arrangement, bench), ...ownScripts]
  const mount = locateOriginal(requireTool('mount'))
  if (plan.layout.size === 0) return scripts.length > 0 ? [mountAll(scripts, makeFolder, mount)] : []
  const changes: RootChanges = new Map([
    ...changeSystemFiles(plan, workspace),
    ...(arrangement ? fillFolders(plan, arrangement, bench) : []),
  ])
  const first = [...scripts, ...blankReleaseFile(plan), ...addLocales(plan, makeFolder)]
  return swapRoot(changes, first, makeFolder, mount)
}

function listPatches(plan: PlatformPlan, arrangement: Arrangement | undefined, bench: Workbench): Bind[] {
  const { locateOriginal, relocate } = bench
  if (!arrangement && !replacesBash(plan)) return []
  const getopt = arrangement && findSystemProgram(gnuGetopt)
  const locateNamed: Relocate = name => {
    if (getopt && name === gnuGetopt) return locateOriginal(getopt)
    const interpreter = envsInterpreters.includes(name) ? findSystemProgram(name) : undefined
    return interpreter && arrangement?.isLacked(interpreter) ? locateOriginal(interpreter) : relocate(name)
  }
  return patchHostScripts(plan, { ...bench, relocate: locateNamed })
}

/** A program that the system lacks is still there for the host's own scripts. */
export function createRelocate(arrangement: Arrangement | undefined, locateOriginal: LocateOriginal): Relocate {
  return path => arrangement?.findMoved(path) ?? (arrangement?.isLacked(path) ? locateOriginal(path) : path)
}

function fillFolders(plan: PlatformPlan, { programs }: Arrangement, bench: Workbench): RootChanges {
  const folders = new Map(listSystemFolders(plan.target?.system.layout).map(folder => [folder, bench.makeFolder()]))
  for (const [path, change] of programs) {
    bench.writeShim(`${folders.get(dirname(path))?.outside}/${basename(path)}`, change)
  }
  const changes: RootChanges = new Map()
  for (const [folder, { inside }] of folders) {
    changes.set(folder, { type: 'mounted folder', source: inside, isReadOnly: true })
  }
  for (const [path, program] of plan.packageFiles) {
    changes.set(join(localPrefix, path), { type: 'link', target: bench.locateOriginal(program) })
  }
  return changes
}
