// A report as the page carries it. Most cases have the same results as others, so each distinct set is stored once.
import type { Report, ReportCase, RunResult } from '../../model.js'
import type { PolyfillUse } from '../../polyfills.js'
import type { NeverTrue } from '../../prereqs.js'
import type { UnmetRequirement } from '../../required.js'

export interface Packed {
  head: Omit<Report, 'files'>
  files: PackedFile[]
  results: ReportCase['results'][]
  runs: PackedRun[]
  succeeded: boolean
  unmet: UnmetRequirement[]
  neverTrue: NeverTrue[]
  polyfillUses: (Omit<PolyfillUse, 'casesByTool'> & { casesByTool: [string, number][] })[]
}

export type PackedRun = Omit<RunResult, 'ms' | 'log' | 'prereqs'>

export interface PackedFile {
  path: string
  /** By case: its name, and its place in the table of results. */
  names: string[]
  results: number[]
  /** By platform: the place in the table of runs, and the time taken. */
  runs: ([run: number, ms: number] | null)[]
  evidence: RunEvidence[]
}

/** What helps to mend a broken run. */
export interface RunEvidence {
  platform: string
  repeat?: string
  logPath?: string
  logTail?: string
  /** The page's room for logs was used up. */
  logLeftOut?: true
}
