// What the two ways of enforcing a plan have in common.
import { chmodSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { LocateOriginal, Rename, ToolChange } from '../../shims/tool-change.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { openTranslator } from './translator.js'

type WriteShim = (path: string, change: ToolChange) => void

export interface Enforcement {
  /** PATH, apart from the folder of shims. */
  path: string[]
  /** The paths in the system's folders of programs, if they are laid out afresh. There is then no folder of shims. */
  programs?: ReadonlySet<string>
  /** For the path of one of the host's programs, a path that leads to it on the platform. Other text is unchanged. */
  relocate: (path: string) => string
  /** Where a real path of the host's is, once the platform's links are followed. */
  resolve: (path: string) => string
  /** TMPDIR for a folder of the workspace, if the platform has a form of its own for that. */
  nameTemporary: (folder: string) => string | undefined
  locateOriginal: LocateOriginal
  writeShim: WriteShim
  /** The command that runs `command` on the platform, in the folder `cwd`. */
  enter: (command: Command, cwd: string) => Command
}

/** Makes a folder, and gives its path on the platform and the path by which this process reaches it. */
export type MakeFolder = () => { inside: string; outside: string }

/** What it takes to furnish a namespace. */
export interface Workbench extends Pick<Enforcement, 'writeShim' | 'locateOriginal' | 'relocate'> {
  makeFolder: MakeFolder
  workspace: Workspace
}

/** In a namespace most shims stand in two places, so a script is rendered once and kept. */
export function createShimWriter(
  locateOriginal: LocateOriginal,
  makeFolder: MakeFolder,
  workspace: Workspace,
): WriteShim {
  const scripts = new Map<ToolChange, string>()
  const links = new Map<string, string>()
  const makeLink: Rename = (program, name) => {
    const { inside, outside } = makeFolder()
    symlinkSync(program, join(outside, name))
    return join(inside, name)
  }
  const rename: Rename = (program, name) => {
    const key = `${name}/${program}`
    const link = links.get(key) ?? makeLink(program, name)
    links.set(key, link)
    return link
  }
  return (path, change) => {
    if (change.type === 'absent') return
    if (change.type !== 'script') return symlinkSync(locateOriginal(change.program), path)
    const script = scripts.get(change) ?? change.render(locateOriginal, rename, () => openTranslator(workspace).desk)
    scripts.set(change, script)
    const folder = change.linksTo === undefined ? undefined : makeFolder()
    const file = folder ? `${folder.outside}/${change.linksTo}` : path
    writeFileSync(file, script)
    // A mode that is given at creation would pass through the umask.
    chmodSync(file, 0o755)
    if (folder) symlinkSync(`${folder.inside}/${change.linksTo}`, path)
  }
}

/** A program with many tools in it is whichever its name says, and any program puts that name into its messages. */
export function keepName(program: string, name: string, locate: LocateOriginal, rename: Rename): string {
  const located = locate(program)
  return basename(located) === name ? located : rename(located, name)
}
