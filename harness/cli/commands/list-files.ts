// shport run --list
import { relative } from 'node:path'
import { disarm, layOutTable, printable } from '../../../base/text.js'
import { loadProject } from '../../config/load.js'
import type { RunOptions } from '../../run/run.js'
import { selectFiles } from '../../select/select.js'
import { printJson } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

export async function listFiles(paths: string[], flags: RunOptions & { json?: boolean }): Promise<void> {
  const project = await loadProject(flags)
  const selection = await selectFiles({ ...flags, paths }, project)
  for (const note of selection.notes) console.error(disarm(printable(note)))
  const files = selection.files.map(({ path, kind, cwd, serialKey }) => ({
    path,
    kind,
    cwd: relative(project.root, cwd) || '.',
    serial: serialKey !== undefined,
  }))
  if (flags.json) return printJson({ files, passedOver: selection.passedOver })
  if (selection.isIdle) return

  const rows = files.map(({ path, kind, cwd, serial }) => [path, kind, cwd, serial ? 'serial' : ''])
  console.log(formatTable(['File', 'Kind', 'Working folder'], rows))
  const others = selection.passedOver.map(({ path, reason }) => [path, reason])
  if (others.length > 0) console.log(`\n${formatTable(['Passed over', 'Reason'], others)}`)
}

function formatTable(headings: string[], rows: string[][]): string {
  const { bold } = styleFor(process.stdout)
  return layOutTable([headings.map(bold), ...rows.map(row => row.map(printable))]).join('\n')
}
