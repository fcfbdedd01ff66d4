// How a system's root differs from the host's, apart from its programs.
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { isFile, isFolder, isInside, orElse, tryRealPath } from '../../base/file-system.js'
import { quote } from '../../base/shell-quote.js'
import { listLackedFiles } from '../../shims/systems/inventory.js'
import type { Layout } from '../../shims/systems/layout.js'
import type { Workspace } from '../host/workspace.js'
import { findLayout, type PlatformPlan } from './plan.js'
import type { Bind, RootChanges, RootEntry } from './root-tree.js'

export function changeSystemFiles(plan: PlatformPlan, workspace: Workspace): RootChanges {
  const [links, files] = [findLayout(plan, '/private'), findLayout(plan, '/etc')]
  const entries = [
    ...(files ? [...changeEtc(files), ...tellZsh(plan.env.OSTYPE)] : []),
    ...(links ? addTemporaryFolders(links, workspace) : []),
  ]
  const changes: RootChanges = new Map(entries.map(([path, entry]) => [findPhysicalPath(plan, path), entry]))
  for (const folder of links?.privateFolders ?? []) {
    const moved = findPhysicalPath(plan, folder)
    const hasChanges = [...changes.keys()].some(path => isInside(path, moved))
    changes.set(moved, hasChanges ? { type: 'folder', from: folder } : { type: 'mounted folder', source: folder })
    changes.set(folder, { type: 'link', target: relative('/', moved) })
  }
  return changes
}

/** Scripts look here when /etc has no os-release. /usr/lib may be too large to rebuild, so the file is only blanked. */
export function blankReleaseFile(plan: PlatformPlan): Bind[] {
  const target = findLayout(plan, '/etc') && tryRealPath('/usr/lib/os-release')
  return target ? [{ source: '/dev/null', target }] : []
}

/** Where a real path of the host's is, once the system's links are followed. */
export function findPhysicalPath(plan: PlatformPlan, path: string): string {
  const isPrivate = findLayout(plan, '/private')?.privateFolders?.some(folder => isInside(`${path}/`, folder))
  return isPrivate ? `/private${path}` : path
}

/** The system's name for a folder of the workspace. */
export function findTemporaryPath(temporaryFolders: string, workspace: Workspace, folder: string): string {
  return join(temporaryFolders, 'sh', relative(workspace.root, folder))
}

function addTemporaryFolders({ temporaryFolders }: Layout, workspace: Workspace): [string, RootEntry][] {
  if (!temporaryFolders) return []
  const { root } = workspace
  return [[findTemporaryPath(temporaryFolders, workspace, root), { type: 'mounted folder', source: root }]]
}

function changeEtc(layout: Layout): [string, RootEntry][] {
  const names = readHostFile('/etc/nsswitch.conf')
  const files = {
    ...layout.files,
    group: listGroups(layout),
    // systemd's module would answer for the group root.
    ...(names && { 'nsswitch.conf': names.replace(/^(group:.*?)\s(?:\[\S+\]\s+)?systemd\b/m, '$1') }),
  }
  const newFolders = (layout.folders ?? []).filter(folder => !isFolder(folder))
  return [
    ...listLackedFiles(layout).map((path): [string, RootEntry] => [path, { type: 'gone' }]),
    ...Object.entries(files).map(([name, text]): [string, RootEntry] => [join('/etc', name), { type: 'file', text }]),
    ...newFolders.map((folder): [string, RootEntry] => [folder, { type: 'folder' }]),
  ]
}

/** bash keeps an OSTYPE that it inherits, but zsh sets its own. Every zsh reads this file afterwards. */
function tellZsh(ostype: string | undefined): [string, RootEntry][] {
  const path = ['/etc/zsh/zshenv', '/etc/zshenv'].find(isFile)
  return path && ostype ? [[path, { type: 'file', text: `${readHostFile(path)}\nOSTYPE=${quote(ostype)}\n` }]] : []
}

/** A user namespace lets its user give files only to their own group, so the system's groups for users get that id. */
function listGroups({ groups, usersGroups = [] }: Layout): string {
  const own = process.getuid?.() === 0 ? undefined : process.getgid?.()
  const ids = Object.entries(groups).map(([name, id]) => ({ name, id: usersGroups.includes(name) ? (own ?? id) : id }))
  // The first line with an id names it.
  ids.sort((a, b) => Number(usersGroups.includes(b.name)) - Number(usersGroups.includes(a.name)))
  const kept = readHostFile('/etc/group')
    .split('\n')
    .filter(line => {
      const [name = '', , id] = line.split(':')
      const isReplaced = name in groups || (usersGroups.length > 0 && Number(id) === own)
      return id !== undefined && name !== 'root' && !isReplaced
    })
  return [...ids.map(({ name, id }) => `${name}:*:${id}:${id === 0 ? 'root' : ''}`), ...kept, ''].join('\n')
}

function readHostFile(path: string): string {
  return orElse(() => readFileSync(path, 'utf8'), '')
}
