// shport run
import { join, relative } from 'node:path'
import { formatTerminal } from '../../reports/formats/terminal/terminal.js'
import { disarm, layOutTable, printable } from '../../base/text.js'
import { isSuccess } from '../../reports/success.js'
import { loadProject } from '../config/load.js'
import { createFormatContext, showPath } from '../results/format-context.js'
import { reportName } from '../results/output-folder.js'
import { run, type RunOptions } from '../run/run.js'
import { selectFiles } from '../select/select.js'
import { exitStatus } from './exit-status.js'
import { Progress } from './progress.js'
import { printJson, styleFor, watchInterrupts } from './terminal.js'

export interface RunFlags extends RunOptions {
  json?: boolean
  list?: boolean
}

const manyRuns = 50

export async function runCommand(paths: string[], flags: RunFlags): Promise<void> {
  if (flags.list) return listFiles(paths, flags)
  const progress = new Progress(flags.json ? process.stderr : process.stdout)
  let folders: { root: string; out: string } | undefined
  const report = await run({
    ...flags,
    paths,
    signal: watchInterrupts(),
    onEvent: event => {
      if (event.type === 'start') folders = event
      if (event.type === 'start' && event.runs >= manyRuns) void delayOptimizer()
      progress.listen(event)
    },
  }).finally(() => progress.close())

  process.exitCode = report.partial ? exitStatus.interrupted : isSuccess(report) ? exitStatus.fine : exitStatus.failure
  if (flags.json) return printJson(report)
  // Nothing was to be run, and a note has said why.
  if (!folders) return
  const context = createFormatContext(report, {
    folder: folders.out,
    root: folders.root,
    flags: listRepeatedFlags(flags),
  })
  console.log(
    `\n${formatTerminal(report, { ...context, style: styleFor(process.stdout) })}Report: ${printable(showPath(join(folders.out, reportName)))}`,
  )
}

/** Compiling code that runs a few times for each file costs more than it saves, since each fork makes the compiler's memory fault anew. */
async function delayOptimizer(): Promise<void> {
  // This is Node 20's V8. One that lacks the flag would complain.
  if (process.versions.v8.startsWith('11.3.'))
    (await import('node:v8')).setFlagsFromString('--interrupt-budget=3000000')
}

async function listFiles(paths: string[], flags: RunFlags): Promise<void> {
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
  const rows = files.map(({ path, kind, cwd, serial }) => [
    printable(path),
    kind,
    printable(cwd),
    serial ? 'serial' : '',
  ])
  const { bold } = styleFor(process.stdout)
  console.log(layOutTable([['File', 'Kind', 'Working folder'].map(bold), ...rows]).join('\n'))
  const others = selection.passedOver.map(({ path, reason }) => [printable(path), printable(reason)])
  if (others.length > 0) console.log(`\n${layOutTable([['Passed over', 'Reason'].map(bold), ...others]).join('\n')}`)
}

function listRepeatedFlags(flags: RunFlags): string[] {
  return (['with', 'without', 'timeout', 'cwd', 'isolation', 'config'] as const).flatMap(flag =>
    [flags[flag] ?? []].flat().flatMap(value => [`--${flag}`, String(value)]),
  )
}
