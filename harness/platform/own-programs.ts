// Makes the programs in a user's folder answer at their tools' absolute paths too. Such a program may be a wrapper that
// calls the tool by one of those paths. That call must reach what the wrapper hides, or it would come round for ever.
import { basename, dirname, join } from 'node:path'
import { hasShebang, readStart, tryRealPath } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { quote } from '../../base/shell-quote.js'
import { shells } from '../../shims/shells/shells.js'
import { programFolders } from '../../shims/systems/layout.js'
import { isOwn, type OwnLink, type Script, type ToolChange } from '../../shims/tool-change.js'
import { renderShebang } from '../../shims/wrapper/render.js'
import { findSystemProgram } from '../host/programs.js'
import type { Workbench } from './enforcement.js'
import { patchPaths, writeEdited } from './host-scripts.js'
import { isInProject, type PlatformPlan } from './plan.js'
import { carryCall, ifCalledBack, noteCall } from './wrapper-guard.js'
import type { Bind } from './root-tree.js'

const interpreterLine = /^#![ \t]*(\S+)([^\n]*)/
const largestWrapper = 16 * 1024 * 1024

export class OwnPrograms {
  readonly #programs: ReadonlyMap<string, OwnLink>
  /** Their real paths. Several tools may be links to one wrapper. */
  readonly #files: string[]

  constructor(
    private readonly plan: PlatformPlan,
    private readonly bench: Workbench,
  ) {
    // One that a package or a polyfill stands before can still be reached.
    const listOwn = (change: ToolChange): OwnLink[] =>
      [change, 'shadows' in change ? change.shadows : undefined].filter(isOwn)
    this.#programs = new Map([...plan.tools].flatMap(([tool, change]) => listOwn(change).map(own => [tool, own])))
    this.#files = [...new Set([...this.#programs.values()].map(({ program }) => findFile(program)))]
  }

  /** What stands at one of a tool's absolute paths. */
  cover(tool: string, change: ToolChange): ToolChange {
    if (!isOwn(change) || isRealShell(change.program)) return change
    const { program } = change
    const key = this.#files.indexOf(findFile(program))
    const callBack = ifCalledBack(key, `exec ${quote(this.#writeHidden(tool, change))} "$@"`)
    // A script's launcher notes the call, however the script is reached.
    const note = hasShebang(program) ? '' : noteCall(key, 0)
    return script(`${callBack}${note}exec ${quote(this.bench.locateOriginal(program))} "$@"\n`)
  }

  /** Writes a copy of each script, to be mounted over it. There it keeps its $0, and its folder stays as it is. */
  patchScripts(): Bind[] {
    return this.#files.flatMap((file, key) => {
      if (!hasShebang(file)) return []
      const { inside, outside } = this.bench.makeFolder()
      writeEdited(file, join(outside, 'copy'), text => this.#patch(text, file, key))
      return [{ source: join(inside, 'copy'), target: this.bench.locateOriginal(file) }]
    })
  }

  /** A path that is written out is replaced. One that is put together, or found on PATH, is left to the guard. */
  #patch(text: string, file: string, key: number): string {
    const relocate = (path: string): string => {
      const change = programFolders.includes(dirname(path)) ? this.#programs.get(basename(path)) : undefined
      if (change) return this.#writeHidden(basename(path), change, dirname(path))
      return isInProject(this.plan, file) ? path : this.bench.relocate(path)
    }
    const [firstLine = '', interpreter = '', option = ''] = interpreterLine.exec(text) ?? []
    const body = text.slice(firstLine.length)
    const patched = patchPaths(body, relocate)
    // It has the interpreter's name, since Perl reads the line and looks for its own.
    const start = `exec ${quote(relocate(Buffer.from(interpreter, 'latin1').toString()))} "$@"\n`
    const launcher = this.#write(basename(interpreter), script(noteCall(key, option.trim() ? 2 : 1) + start))
    // A #! line has no quoting.
    const shebang = /^[!-~]+$/.test(launcher) ? `#!${launcher}${option}` : firstLine
    return shebang + (patched === body ? carryCall(key, body) : patched)
  }

  /** What the layers below have for a tool, which the host may have in several folders. */
  #writeHidden(tool: string, { shadows }: OwnLink, folder = '/usr/bin'): string {
    const program = findProgram(tool, [folder, ...programFolders]) ?? '/dev/null'
    return this.#write(tool, shadows && shadows.type !== 'absent' ? shadows : { type: 'link', program })
  }

  #write(name: string, change: ToolChange): string {
    const { inside, outside } = this.bench.makeFolder()
    this.bench.writeShim(join(outside, name), change)
    return join(inside, name)
  }
}

/** dash would drop bash's exported functions. */
function script(code: string): Script {
  return { type: 'script', render: locate => renderShebang(locate(findSystemProgram('bash') ?? '/bin/sh')) + code }
}

/** A shell shows the path that it was started by, so it gets a plain link. Every shell names /bin/sh. */
function isRealShell(program: string): boolean {
  const name = basename(program)
  if (hasShebang(program)) return false
  return name === 'sh' || (shells.has(name) && !readStart(program, largestWrapper).includes(`/bin/${name}\0`))
}

function findFile(program: string): string {
  return tryRealPath(program) ?? program
}
