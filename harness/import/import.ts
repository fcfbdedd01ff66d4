// Makes a report from results that were saved elsewhere: inputs → recordings → test files → runs.
import { resolve } from 'node:path'
import { assembleFile } from '../../reports/assemble.js'
import { checkLabel } from '../../reports/label.js'
import { reportFormat, type Report, type ReportFile } from '../../reports/model.js'
import { compareText } from '../../reports/patterns.js'
import { refuse } from '../../reports/usage-error.js'
import { nameEncoding } from '../config/decode.js'
import { loadProject, type ProjectOptions } from '../config/load.js'
import { noteIdleRequirements } from '../prereqs/idle-requirements.js'
import { readPrereqList } from '../prereqs/overrides.js'
import { gatherInputs } from './inputs.js'
import { createLocator, type Located } from './locate.js'
import { Notes } from './notes.js'
import { recogniseInputs } from './recognise.js'
import { readRecording, type Recording } from './recording.js'

export interface ImportOptions extends ProjectOptions {
  /** The name of the report's one platform. */
  as: string
  /** Logs, folders and archives, or "-" for standard input. */
  paths: readonly string[]
  /** The folder of the tests, from the project's root, where the logs leave it out. */
  prefix?: string
  /** The test file that a single log is of. */
  file?: string
  /** The platform to take, where shport's own JUnit has several. */
  on?: string
  /** The code page of the logs. */
  encoding?: string
}

export async function importLogs(options: ImportOptions): Promise<Report> {
  const { as: name, paths, encoding } = options
  checkLabel(name)
  if (paths.length === 0) throw refuse('There is nothing to import. Name a log, a folder or an archive.')
  if (encoding !== undefined) nameEncoding(encoding)

  const notes = new Notes()
  const project = await loadProject(options)
  const found = recogniseInputs(await gatherInputs(paths, project.from, notes), encoding, notes)
  if (found.length === 0) throw refuse([`There are no test results in ${paths.join(', ')}.`, ...notes.listWarnings()].join(' '))
  const recordings = nameSingleLog(choosePlatform(found, options.on), options.file)
  const locate = await createLocator(project, options.prefix, notes)

  const byPath = new Map<string, Recording & Located>()
  for (const recording of recordings) {
    const located = locate(recording)
    const rival = byPath.get(located.path)
    if (rival) throw refuse(`There are two logs of ${located.path}: ${rival.source} and ${recording.source}. Import one of them, or each under its own name.`)
    byPath.set(located.path, { ...recording, ...located })
  }
  const files = [...byPath.values()].sort((a, b) => compareText(a.path, b.path)).map((recording): ReportFile => {
    const { path, kind } = recording
    const finished = readRecording(recording, kind, notes, resolve(project.root, path))
    return { path, ...kind && { kind }, ...assembleFile(new Map([[name, finished]])) }
  })
  const required = readPrereqList(project.settings.require ?? [], { negatable: true })
  const warnings = notes.listWarnings()
  const report: Report = {
    format: reportFormat,
    ...notes.has('stopsEarly') && { partial: true },
    platforms: [{ name, simulated: false, imported: true }],
    files,
    ...required.length > 0 && { required },
    ...warnings.length > 0 && { warnings },
  }
  noteIdleRequirements(report)
  return report
}

function choosePlatform(recordings: Recording[], wanted: string | undefined): Recording[] {
  const names = [...new Set(recordings.flatMap(({ platform }) => platform?.name ?? []))]
  if (wanted === undefined && names.length > 1) throw refuse(`These results are from several platforms: ${names.join(', ')}. Choose one with --on.`)
  if (wanted !== undefined && !names.includes(wanted)) throw refuse(`These results have no platform "${wanted}". ${names.length > 0 ? `They have: ${names.join(', ')}.` : 'Leave out --on.'}`)
  const chosen = recordings.filter(({ platform }) => !platform || platform.name === (wanted ?? names[0]))
  const simulation = chosen.find(({ platform }) => platform?.simulated)
  if (simulation) throw refuse(`${simulation.source} is from a simulated platform, and an imported one counts as real. Give that run's report.json to "shport merge".`)
  return chosen
}

function nameSingleLog(recordings: Recording[], file: string | undefined): Recording[] {
  if (file === undefined) return recordings
  if (recordings.length > 1) throw refuse(`--file names one test file, and these results are of ${recordings.length}.`)
  return recordings.map(recording => ({ ...recording, name: file, logPath: undefined }))
}
