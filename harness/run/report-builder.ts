// Listens to a run and makes its report.
import { assembleFile, type FinishedRun } from '../../reports/assemble.js'
import { reportFormat, type Report } from '../../reports/model.js'
import type { RunEvent } from './events.js'

export class ReportBuilder {
  #start: Pick<Extract<RunEvent, { type: 'start' }>, 'platforms' | 'files' | 'runs'> = {
    platforms: [],
    files: [],
    runs: 0,
  }
  readonly #finished = new Map<string, FinishedRun>()

  listen(event: RunEvent): void {
    if (event.type === 'start') this.#start = event
    if (event.type === 'file-end') this.#finished.set(`${event.platform}\0${event.path}`, event)
  }

  build(): Report {
    const { platforms, files, runs } = this.#start
    const listRuns = (path: string): [string, FinishedRun][] =>
      platforms.flatMap(({ name }) => {
        const finished = this.#finished.get(`${name}\0${path}`)
        return finished ? [[name, finished]] : []
      })
    return {
      format: reportFormat,
      ...(this.#finished.size < runs && { partial: true }),
      platforms,
      files: files.map(({ path, kind }) => ({ path, kind, ...assembleFile(new Map(listRuns(path))) })),
    }
  }
}
