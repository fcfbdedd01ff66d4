// The public API. docs/api.md describes it.
export { run, type RunOptions } from './run/run.js'
export type { RunEvent } from './run/events.js'
export { describePlatform, listPlatforms, type PlatformDetails, type PlatformListing } from './platform/describe.js'
export { probePrereqs, type PrereqRow, type PrereqTable, type ProbeOptions } from './prereqs/probe.js'
export type { History, Releases } from './prereqs/history.js'
export { readOutput, type Reading } from './tap/reader.js'
export { UsageError } from '../base/usage-error.js'
export { isSuccess } from '../reports/success.js'
export { audit, type Audit, type AuditOptions } from './audit/audit.js'
export {
  calibrate,
  writeCalibrationScript,
  type CalibrateOptions,
  type Calibration,
  type CalibrationScriptOptions,
} from './calibrate/calibrate.js'
export type { Disagreement } from './calibrate/compare.js'
export { lint, type LintFinding, type LintOptions, type LintResult } from './lint/lint.js'
export { why, type WhyOptions, type WhyResult } from './why/why.js'
export type { Finding } from '../reports/findings.js'
export { importLogs, type ImportOptions } from './import/import.js'
export { readReport } from './results/load-report.js'
export { diffReports, formatReport, mergeReports } from './results/api.js'
export { filterReport } from '../reports/filter.js'
export { isWorse, type Change, type ChangeKind, type Comparison } from '../reports/diff.js'
export type { FormatName } from '../reports/formats/formats.js'
export type {
  BaselineVerdict,
  FailedAttempt,
  Filter,
  Flakiness,
  Shard,
  CaseResult,
  CaseStatus,
  FiredQuirk,
  Isolation,
  PlatformRemote,
  QuirkExplanation,
  Report,
  ReportCase,
  ReportFile,
  ReportPlatform,
  RunResult,
  RunStatus,
  SuiteKind,
} from '../reports/model.js'
