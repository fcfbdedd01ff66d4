// Small reports, written as a table.
import { assembleFile } from '../../dist/reports/assemble.js'

/**
 * `files` maps a path to a platform to its run. A run is a list of cases, each "NAME", "NAME=STATUS" or "NAME=skip:PREREQ",
 * or it is a whole file's "skip:PREREQ" or "error".
 */
export function makeReport(files, extra = {}) {
  const names = [...new Set(Object.values(files).flatMap(Object.keys))]
  return {
    format: 1,
    platforms: names.map(name => ({ name, simulated: name.startsWith('no-') })),
    files: Object.entries(files).map(([path, runs]) => ({
      path,
      ...assembleFile(new Map(Object.entries(runs).map(([name, run]) => [name, readRun(run)]))),
    })),
    ...extra,
  }
}

function readRun(run) {
  if (typeof run === 'string') return { run: { ...readStatus(run), ms: 1 }, cases: [] }
  const cases = run
    .map(text => text.split(/=(?=[a-z]+(?::|$))/))
    .map(([name, status = 'pass']) => ({ name, ...readStatus(status) }))
  return { run: { status: cases.some(({ status }) => status === 'fail') ? 'fail' : 'pass', ms: 1 }, cases }
}

function readStatus(text) {
  const [status, prereq] = text.split(':')
  return prereq ? { status, reason: `missing ${prereq}`, missing: [prereq] } : { status }
}
