// The layer whose coreutils are the host's real uutils: one program under many names, as on Ubuntu.
import { join } from 'node:path'
import lt from 'semver/functions/lt.js'
import { tryRealPath, tryStat } from '../../base/file-system.js'
import { findProgram, readHostPath } from '../../base/find-program.js'
import type { PlatformUutils } from '../../reports/model.js'
import { uutilsTools } from '../../shims/inspect/uutils.js'
import { findBehindPackage } from '../../shims/tool-change.js'
import { remember } from '../host/cache.js'
import { wordInstallCommand } from '../host/install-command.js'
import { askProgram, listProgramFolders } from '../host/programs.js'
import type { PlatformPlan } from './plan.js'
import { UnavailableError } from './unavailable.js'

/** From github.com/ubuntu/ubuntu-release-notes, pull requests 184 and 243 (2026). */
const ubuntu = { release: '26.04', version: '0.8.0' }
const programNames = ['coreutils', 'uu-coreutils', 'uutils-coreutils', 'uutils']
/** Where Debian and Ubuntu have it under each tool's name. */
const toolFolder = '/usr/lib/cargo/bin/coreutils'
/** GNU's coreutils can be built as one program of the same name, whose usage is another. */
const usageHeading = /^\S+ (\d+\.\d+\.\d+)\S* \(multi-call binary\)/

export function useUutils(plan: PlatformPlan): void {
  const { tools, ...uutils } = findUutils()
  plan.uutils = uutils
  // What an earlier layer removed stays away.
  for (const tool of tools.filter(name => !plan.removedByName.has(name)))
    plan.tools.set(tool, { type: 'link', program: locateTool(tool, uutils.path) })
  if (lt(uutils.version, ubuntu.version))
    plan.warnings.push(
      `This machine's uutils is ${uutils.version}, older than the ${ubuntu.version} of Ubuntu ${ubuntu.release}, ` +
        'so a failure on it may be a fault that is long mended. Put a newer "coreutils" first on PATH.',
    )
}

/** A later layer may have replaced some. */
export function listUutilsTools({ uutils, tools }: PlatformPlan): string[] {
  if (!uutils) return []
  return uutilsTools.filter(tool => {
    const change = findBehindPackage(tools.get(tool))
    return change?.type === 'link' && isSameFile(change.program, uutils.path)
  })
}

function findUutils(): PlatformUutils & { tools: string[] } {
  const folders = listProgramFolders(readHostPath())
  for (const path of folders.flatMap(folder => programNames.flatMap(name => findProgram(name, [folder]) ?? []))) {
    const usage = remember('uutils', [path], () => askProgram(path, ['--help']))
    const version = usageHeading.exec(usage)?.[1]
    const listed = usage.split(/functions:/)[1]?.split(/[\s,]+/) ?? []
    const tools = uutilsTools.filter(tool => listed.includes(tool))
    if (version && tools.length > 0) return { path: tryRealPath(path) ?? path, version, tools }
  }
  const command = wordInstallCommand(['rust-coreutils'])
  throw new UnavailableError('uutils', `uutils is not installed. Install it, for example with "${command}".`)
}

/** Ubuntu's build holds its name against its file's, and has a hard link for each tool. */
function locateTool(tool: string, program: string): string {
  const named = tryRealPath(join(toolFolder, tool))
  return named && isSameFile(named, program) ? named : program
}

function isSameFile(one: string, other: string): boolean {
  const [a, b] = [tryStat(one), tryStat(other)]
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino
}
