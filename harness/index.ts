// The public API. docs/api.md describes it.
export { run, type RunOptions } from './run/run.js'
export type { RunEvent } from './run/events.js'
export { describePlatform, listPlatforms, type PlatformDetails, type PlatformListing } from './platform/describe.js'
export { probePrereqs, type PrereqRow, type PrereqTable, type ProbeOptions } from './prereqs/probe.js'
export { readOutput, type Reading } from './tap/reader.js'
export { UsageError } from '../reports/usage-error.js'
export { isSuccess } from '../reports/required.js'
export type {
  CaseResult, CaseStatus, FiredQuirk, Isolation, QuirkExplanation, Report, ReportCase, ReportFile, ReportPlatform, RunResult, RunStatus, SuiteKind,
} from '../reports/model.js'
