// shport run
import { join } from 'node:path'
import { formatTerminal } from '../../../reports/formats/terminal/terminal.js'
import { printable } from '../../../base/text.js'
import type { Report } from '../../../reports/model.js'
import { isSuccess } from '../../../reports/success.js'
import { createFormatContext, showPath } from '../../results/format-context.js'
import { reportName } from '../../results/output-folder.js'
import { run, type RunOptions } from '../../run/run.js'
import { exitStatus } from '../terminal/exit-status.js'
import { watchInterrupts } from '../terminal/interrupts.js'
import { printJson } from '../terminal/print.js'
import { Progress } from '../terminal/progress.js'
import { styleFor } from '../terminal/style.js'
import { listFiles } from './list-files.js'

export interface RunFlags extends RunOptions {
  json?: boolean
  list?: boolean
}

const manyRuns = 50

/** The command that repeats a failure needs these too. */
const repeatedFlags = ['with', 'without', 'timeout', 'cwd', 'isolation', 'config'] as const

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

  process.exitCode = chooseExitStatus(report)
  if (flags.json) return printJson(report)
  // Nothing was to be run, and a note has said why.
  if (!folders) return
  const context = createFormatContext(report, {
    folder: folders.out,
    root: folders.root,
    flags: listRepeatedFlags(flags),
  })
  const summary = formatTerminal(report, { ...context, style: styleFor(process.stdout) })
  const reportPath = showPath(join(folders.out, reportName))
  console.log(`\n${summary}Report: ${printable(reportPath)}`)
}

/**
 * Compiling code that runs a few times for each file costs more than it saves,
 * since each fork makes the compiler's memory fault anew.
 */
async function delayOptimizer(): Promise<void> {
  // A V8 that lacks the flag would complain.
  const isNode20sV8 = process.versions.v8.startsWith('11.3.')
  if (!isNode20sV8) return
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString('--interrupt-budget=3000000')
}

function chooseExitStatus(report: Report): number {
  if (report.partial) return exitStatus.interrupted
  return isSuccess(report) ? exitStatus.fine : exitStatus.failure
}

function listRepeatedFlags(flags: RunFlags): string[] {
  return repeatedFlags.flatMap(flag => {
    const values = [flags[flag] ?? []].flat()
    return values.flatMap(value => [`--${flag}`, String(value)])
  })
}
