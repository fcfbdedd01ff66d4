// Most cases have the same results as many others, so a large report shrinks if equal ones are kept once.
import type { Report, ReportCase } from './model.js'

/**
 * Answers with a function that makes the reports given to it share their names and results.
 * They must not be changed after that.
 */
export function createSharer(): (report: Report) => void {
  const [names, results] = [createTable<string>(), createTable<ReportCase['results']>()]
  return ({ files }) => {
    for (const { cases } of files) {
      for (const row of cases) {
        row.name = names.values[names.place(row.name)] ?? row.name
        row.results = results.values[results.place(row.results)] ?? row.results
      }
    }
  }
}

/** Equal values get the same place. */
export function createTable<T>(): { values: T[]; place: (value: T) => number } {
  const values: T[] = []
  const places = new Map<string, number>()
  function place(value: T): number {
    const key = typeof value === 'string' ? value : JSON.stringify(value)
    const index = places.get(key) ?? values.push(value) - 1
    places.set(key, index)
    return index
  }
  return { values, place }
}
