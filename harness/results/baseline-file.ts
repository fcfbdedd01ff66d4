// The baseline's file: finding it, reading it before a run, and judging or rewriting it after.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { decode } from '../../base/decode.js'
import { isFile, isFolder, tryRealPath } from '../../base/file-system.js'
import { pluralize } from '../../base/text.js'
import { UsageError } from '../../base/usage-error.js'
import { writeWhole } from '../../base/write-whole.js'
import { checkBaseline, updateBaseline } from '../../reports/baseline-gate.js'
import { createBaseline, formatBaseline, parseBaseline, type Baseline } from '../../reports/baseline-syntax.js'
import type { Report } from '../../reports/model.js'
import type { Project } from '../config/load.js'
import { removeEscapes } from '../tap/lines.js'
import { warnOfGuess } from './load-report.js'

export interface BaselineOptions {
  /** The file of the skips that are allowed. Any other skip fails the run. */
  baseline?: string
  /** Rewrites that file to allow this run's skips. */
  updateBaseline?: boolean
}

export interface OpenBaseline {
  /** Sets the report's verdict. Answers with a line for the user if it rewrote the file. */
  apply: (report: Report) => string | undefined
}

interface LoadedBaseline {
  baseline: Baseline
  /** Its code page was guessed. */
  guessed: boolean
}

const largestBaseline = 256 * 1024 * 1024

/** Undefined if none is asked for. A bad one is found here, before any work is done. */
export function openBaseline(options: BaselineOptions, { from, root, settings }: Project): OpenBaseline | undefined {
  const path =
    options.baseline === undefined
      ? settings.baseline && resolve(root, settings.baseline)
      : resolve(from, options.baseline)
  if (!path && options.updateBaseline)
    throw new UsageError('--update-baseline needs a file. Name it with --baseline, or with "baseline" in shport.toml.')
  if (!path) return undefined
  const label = relative(from, path)
  const read = (): LoadedBaseline => readBaseline(path, label, options)
  read()

  return {
    apply(report) {
      // Away from the project, every file would seem to be gone.
      const isAtRoot = report.files.some(file => existsSync(resolve(root, file.path)))
      const isGone = (file: string): boolean => isAtRoot && !existsSync(resolve(root, file))
      // It is read again, since it may have been edited during a long run.
      const { baseline, guessed } = read()
      if (guessed) warnOfGuess(report, label)
      const update = options.updateBaseline && !report.partial ? updateBaseline(report, baseline, isGone) : undefined
      report.baseline = checkBaseline(report, update?.updated ?? baseline, isGone)
      if (!update)
        return options.updateBaseline ? `${label} is left as it was, since the report is partial.` : undefined
      writeWhole(tryRealPath(path) ?? path, formatBaseline(update.updated))
      return `Wrote ${label}: ${pluralize(update.added, 'skip')} added, ${update.removed} removed.`
    },
  }
}

function readBaseline(path: string, label: string, options: BaselineOptions): LoadedBaseline {
  const isToBeCreated = options.updateBaseline && !existsSync(path) && isFolder(dirname(path))
  if (isToBeCreated) return { baseline: createBaseline(), guessed: false }
  if (!isFile(path)) {
    const advice = options.updateBaseline ? 'Name a file in a folder that exists.' : 'Write one with --update-baseline.'
    throw new UsageError(`There is no baseline "${label}". ${advice}`)
  }
  if (statSync(path).size > largestBaseline)
    throw new UsageError(`${label} is over ${largestBaseline / 1024 / 1024} MiB, the limit for a baseline.`)
  const { text, guessed } = decode(readFileSync(path))
  if (text.trim() === '') return { baseline: createBaseline(), guessed }
  return { baseline: parseBaseline(removeEscapes(text).replaceAll('\r', '\n'), label), guessed }
}
