// What the formats get to know of this machine.
import { join, relative, resolve } from 'node:path'
import { isInside, readEnd, tryRealPath } from '../../base/file-system.js'
import { quoteCommand } from '../../base/shell-quote.js'
import type { FormatContext } from '../../reports/formats/shared/context.js'
import { createStyle } from '../../reports/formats/shared/style.js'
import type { Report } from '../../reports/model.js'
import { listCatalogue } from '../prereqs/catalogue.js'

export interface ReportOrigin {
  /** The report's folder. Without it no log is read. */
  folder?: string
  /** The project's root, if it is known. */
  root?: string
  /** Flags that a repeated run needs. */
  flags?: readonly string[]
}

const logTail = 32 * 1024

export function createFormatContext(
  { platforms, files }: Report,
  { folder, root, flags = [] }: ReportOrigin = {},
): FormatContext {
  // A report may come from anyone, so it can't lead to a file that is not a log beside it.
  const findLog = (log: string): string | undefined => {
    if (folder === undefined) return undefined
    const base = tryRealPath(folder)
    const path = tryRealPath(join(folder, log))
    const isLog = base && path && isInside(path, join(base, 'logs')) && path.endsWith('.log')
    return isLog ? path : undefined
  }
  const commands = new Set(files.filter(({ kind }) => kind === 'command').map(({ path }) => path))
  return {
    style: createStyle(false),
    locateLog: log => findLog(log) && showPath(resolve(folder ?? '', log)),
    readLog(log) {
      const path = findLog(log)
      return path && readEnd(path, logTail).toString()
    },
    repeatCommand(path, name) {
      const { stack = name, imported } = platforms.find(platform => platform.name === name) ?? {}
      const shown = root === undefined ? path : showPath(resolve(root, path))
      const operand = shown.startsWith('-') ? `./${shown}` : shown
      const what = commands.has(path) ? ['--command', path] : [operand]
      return imported ? undefined : quoteCommand(['shport', 'run', '--on', stack, ...flags, ...what])
    },
    knownPrereqs: listCatalogue(),
  }
}

/** From the working folder, unless that would climb far out of it. */
export function showPath(path: string): string {
  const fromHere = relative('.', path)
  return fromHere.startsWith('../../') ? path : fromHere
}
