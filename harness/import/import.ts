// Makes a report from results that were saved elsewhere: inputs → recordings → test files → runs.
import { resolve } from 'node:path'
import { assembleFile } from '../../reports/assemble.js'
import { checkLabel } from '../../reports/label.js'
import { reportFormat, type Report, type ReportFile } from '../../reports/model.js'
import { compareText } from '../../reports/patterns.js'
import { refuse } from '../../base/usage-error.js'
import { nameEncoding } from '../../base/decode.js'
import { loadProject, type ProjectOptions } from '../config/load.js'
import { noteIdleRequirements } from '../prereqs/idle-requirements.js'
import { readPrereqList } from '../platform/forced-prereqs.js'
import { combineRuns } from './combine.js'
import { gatherInputs } from './gather.js'
import { createLocator, type Located } from './locate.js'
import { Notes } from './notes.js'
import { recogniseInputs } from './recognise.js'
import { readRecording } from './read-recording.js'
import type { Recording } from './recording.js'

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
  if (found.length === 0)
    throw refuse([`There are no test results in ${paths.join(', ')}.`, ...notes.listWarnings()].join(' '))
  const recordings = nameSingleLog(choosePlatform(found, options.on), options.file)
  const locate = await createLocator(project, options.prefix, notes)

  const files = groupByFile(recordings, locate).map(({ path, kind, parts }): ReportFile => {
    const testPath = resolve(project.root, path)
    const finished = combineRuns(parts.map(part => readRecording(part, kind ?? part.kind, notes, testPath)))
    return { path, ...(kind && { kind }), ...assembleFile(new Map([[name, finished]])) }
  })
  const required = readPrereqList(project.settings.require ?? [], { negatable: true })
  const warnings = notes.listWarnings()
  const report: Report = {
    format: reportFormat,
    ...((notes.has('stopsEarly') || notes.has('lacksPasses')) && { partial: true }),
    platforms: [{ name, simulated: false, imported: true }],
    files,
    ...(required.length > 0 && { required }),
    ...(project.settings.flaky === 'fail' && { flakyFails: true }),
    ...(warnings.length > 0 && { warnings }),
  }
  noteIdleRequirements(report)
  return report
}

function groupByFile(
  recordings: readonly Recording[],
  locate: (recording: Recording) => Located,
): (Located & { parts: Recording[] })[] {
  const byPath = new Map<string, Located & { parts: Recording[] }>()
  for (const recording of recordings) {
    const located = locate(recording)
    const file = byPath.get(located.path) ?? { ...located, parts: [] }
    const [rival] = file.parts
    if (rival && (rival.document === undefined || rival.document !== recording.document)) {
      const logs = `two logs of ${file.path}: ${rival.source} and ${recording.source}`
      throw refuse(`There are ${logs}. Import one of them, or each under its own name.`)
    }
    file.parts.push(recording)
    byPath.set(file.path, file)
  }
  return [...byPath.values()].sort((a, b) => compareText(a.path, b.path))
}

function choosePlatform(recordings: Recording[], wanted: string | undefined): Recording[] {
  const names = [...new Set(recordings.flatMap(({ platform }) => platform?.name ?? []))]
  if (wanted === undefined && names.length > 1)
    throw refuse(`These results are from several platforms: ${names.join(', ')}. Choose one with --on.`)
  if (wanted !== undefined && !names.includes(wanted)) {
    const advice = names.length > 0 ? `They have: ${names.join(', ')}.` : 'Leave out --on.'
    throw refuse(`These results have no platform "${wanted}". ${advice}`)
  }
  const chosen = recordings.filter(({ platform }) => !platform || platform.name === (wanted ?? names[0]))
  const simulation = chosen.find(({ platform }) => platform?.simulated)
  if (simulation)
    throw refuse(
      `${simulation.source} is from a simulated platform, and an imported one counts as real. ` +
        `Give that run's report.json to "shport merge".`,
    )
  return chosen
}

function nameSingleLog(recordings: Recording[], file: string | undefined): Recording[] {
  if (file === undefined) return recordings
  const count = new Set(recordings.map(each => (each.document ? `${each.document}:${each.name}` : each))).size
  if (count > 1) throw refuse(`--file names one test file, and these results are of ${count}.`)
  return recordings.map(recording => ({ ...recording, name: file, logPath: undefined }))
}
