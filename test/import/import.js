// Imports files from a throwaway project, and sums up the report.
import { readFileSync } from 'node:fs'
import { importLogs } from '../../dist/harness/import/import.js'
import { parseReport } from '../../dist/reports/parse.js'
import { makeProject } from '../support/project.js'

export const readFixture = name => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

/** Imports the first of `files`, unless `options` names paths. */
export async function importFiles(t, files, options = {}) {
  const { root } = makeProject(t, { '.git/HEAD': '', ...files })
  return parseReport(
    JSON.stringify(await importLogs({ as: 'aix', from: root, paths: Object.keys(files).slice(0, 1), ...options })),
  )
}

/** By path: the run's status, then each case as NAME=STATUS. */
export const sumUp = ({ files }) =>
  Object.fromEntries(
    files.map(({ path, runs, cases }) => [
      path,
      [runs.aix.status, ...cases.map(({ name, results }) => `${name}=${results.aix.status}`)].join(' '),
    ]),
  )

export const refusal = message => ({ name: 'UsageError', message })

export const passing = '1..1\nok 1 - a\n'
