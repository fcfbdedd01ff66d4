// Turns the page's data back into a report, which the command line's own queries then work on.
import type { Report, ReportFile, RunResult } from '../../../model.js'
import type { Packed } from '../packed.js'

/** Keeps the platforms in `on`, or all if it names none of them. Cases with equal results share one object. */
export function unpackReport({ head, files, results, runs }: Packed, on: readonly string[] = []): Report {
  const chosen = head.platforms.filter(({ name }) => on.includes(name))
  const platforms = chosen.length > 0 ? chosen : head.platforms
  const names = new Set(platforms.map(({ name }) => name))
  const keptResults = results.map(byPlatform => {
    const entries = Object.entries(byPlatform).filter(([name]) => names.has(name))
    return entries.length > 0 ? Object.fromEntries(entries) : undefined
  })
  return {
    ...head,
    platforms,
    files: files.map(packed => {
      const file: ReportFile = { path: packed.path, runs: {}, cases: [] }
      head.platforms.forEach(({ name }, index) => {
        const run = packed.runs[index]
        if (run && names.has(name)) file.runs[name] = { ms: run[1], ...runs[run[0]] } as RunResult
      })
      packed.results.forEach((place, index) => {
        const kept = keptResults[place]
        if (kept) file.cases.push({ name: packed.names[index] ?? '', results: kept })
      })
      return file
    }),
  }
}
