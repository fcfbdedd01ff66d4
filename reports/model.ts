// The report: the case × platform matrix that every output is made from. docs/report.md describes it.

export const reportFormat = 1

export type RunStatus = 'pass' | 'fail' | 'skip' | 'error' | 'timeout'
export type CaseStatus = 'pass' | 'fail' | 'skip' | 'todo' | 'fixed' | 'missing'

/** How a platform's changes were enforced. `path` does not cover a tool that is reached by its absolute path. */
export type Isolation = 'none' | 'namespace' | 'path'

export type SuiteKind = 'shport' | 'git' | 'sharness' | 'git-fork' | 'bats' | 'tap'

export interface Report {
  format: typeof reportFormat
  /** The run was interrupted, so some files lack a run on some platforms. */
  partial?: true
  platforms: ReportPlatform[]
  files: ReportFile[]
  /** Prerequisites that had to hold. */
  required?: string[]
  /** What may make the results mean less than they seem to. */
  warnings?: string[]
}

export interface ReportPlatform {
  name: string
  simulated: boolean
  isolation?: Isolation
  /** Why no namespace was used. */
  isolationReason?: string
  /** Prerequisites that were forced on, and off. */
  with?: string[]
  without?: string[]
  /** The tools that a polyfill supplies, and the name of the same platform without that layer. */
  polyfills?: string[]
  withoutPolyfills?: string
  /** By id, the differences that fired in some run. */
  quirks?: Record<string, QuirkExplanation>
}

export interface QuirkExplanation {
  explanation: string
  portable: string
  source: string
}

/** A difference from GNU's tools that showed in a run. It need not have done harm. */
export interface FiredQuirk {
  id: string
  /** The last of the `count` calls that showed it, in this case or outside any. */
  call?: string
  count: number
  case?: string
  /** Where a failed case's title stands in the file. */
  line?: number
}

export interface ReportFile {
  path: string
  kind?: SuiteKind
  runs: Record<string, RunResult>
  cases: ReportCase[]
}

export interface RunResult extends Explanation {
  status: RunStatus
  ms: number
  exit?: number
  signal?: string
  /** The log's path, from the report's folder. */
  log?: string
  /** The prerequisites that the file asked about, with their last answers. */
  prereqs?: Record<string, boolean>
  quirks?: FiredQuirk[]
}

export interface ReportCase {
  name: string
  results: Record<string, CaseResult>
}

export interface CaseResult extends Explanation {
  status: CaseStatus
}

export interface Explanation {
  reason?: string
  /** The prerequisites that caused a skip. */
  missing?: string[]
  /** The end of what a failure printed. */
  output?: string
  /** The polyfills that it called. */
  polyfills?: string[]
}

export function isBroken(status: RunStatus): boolean {
  return status === 'fail' || status === 'error' || status === 'timeout'
}

export function passes(status: CaseStatus): boolean {
  return status === 'pass' || status === 'fixed'
}

/** A platform's name as outputs show it: a simulation is never shown as real. */
export function labelPlatform({ name, simulated }: ReportPlatform): string {
  return simulated ? `${name} (simulated)` : name
}
