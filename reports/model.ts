// The report: the case × platform matrix that every output is made from. docs/reports.md describes it.

export const reportFormat = 1

export const runStatuses = ['pass', 'fail', 'skip', 'error', 'timeout'] as const
export const caseStatuses = ['pass', 'fail', 'skip', 'todo', 'fixed', 'missing'] as const
export const isolations = ['none', 'namespace', 'path'] as const
/** From the most faithful to the least. */
export const bashKinds = ['real', 'imitated', 'host'] as const
export const bashNames = ['bash', 'sh'] as const
export const questionNames = ['failed', 'skipped', 'differs', 'never-run'] as const
export const suiteKinds = [
  'shport',
  'git',
  'sharness',
  'git-fork',
  'bats',
  'tap',
  'exit',
  'shunit2',
  'shellspec',
  'bashunit',
  'bash_unit',
  'cram',
  'command',
] as const

export type RunStatus = (typeof runStatuses)[number]
export type CaseStatus = (typeof caseStatuses)[number]
export type QuestionName = (typeof questionNames)[number]

/** How a platform's changes were enforced. `path` does not cover a tool that is reached by its absolute path. */
export type Isolation = (typeof isolations)[number]

export type SuiteKind = (typeof suiteKinds)[number]

export interface Report {
  format: typeof reportFormat
  /** The run was interrupted, so some files lack a run on some platforms. */
  partial?: true
  /** It has only this share of the files. */
  shard?: Shard
  /** It has only what these filters let through. */
  filtered?: Filter
  platforms: ReportPlatform[]
  files: ReportFile[]
  /** Prerequisites that had to hold. */
  required?: string[]
  /** A flaky run counts as a failure. */
  flakyFails?: true
  /** How its skips compare with a baseline. */
  baseline?: BaselineVerdict
  /** What may make the results mean less than they seem to. */
  warnings?: string[]
}

export interface Shard {
  /** From 1. */
  index: number
  count: number
  /** A digest of which shard has which file. Shards belong together only if theirs agree. */
  split: string
}

export interface Filter {
  only?: QuestionName
  /** Platforms. */
  on?: string[]
  /** Paths, folders and patterns with "*". */
  files?: string[]
  /** Keeps what is skipped for one of these. */
  prereqs?: string[]
}

export interface BaselineVerdict {
  /** The skips that it does not allow. One with no case is a whole file's. */
  unexpected: { platform: string; file: string; case?: string; reason?: string }[]
  /** Its lines that no longer apply. */
  stale: string[]
}

export interface ReportPlatform {
  name: string
  simulated: boolean
  /** What --on was given, where --as gave it another name. */
  stack?: string
  /** Where it is, if it is a container or another machine. */
  remote?: PlatformRemote
  /** Its results were read from saved logs. */
  imported?: true
  isolation?: Isolation
  /** Why no namespace was used. */
  isolationReason?: string
  /** What played macOS's bash 3.2. */
  bash?: PlatformBash
  /** What gave it its coreutils, under the layer of that name. */
  uutils?: PlatformUutils
  /** Prerequisites that were forced on, and off. */
  with?: string[]
  without?: string[]
  /** In a merged report, prerequisites that had to hold here and not everywhere. */
  required?: string[]
  /** The tools that a polyfill supplies, and the name of the same platform without that layer. */
  polyfills?: string[]
  withoutPolyfills?: string
  /** By id, the differences that fired in some run. */
  quirks?: Record<string, QuirkExplanation>
}

export interface PlatformRemote {
  /** It has one of these two: an image's name, or a host. */
  image?: string
  ssh?: string
  /** The image's, and the program that ran it. */
  digest?: string
  engine?: string
  /** What it said it is, and who ran the tests, if it was reached. */
  system?: string
  user?: string
}

export interface PlatformBash {
  /** `host` is the host's bash as it is, where that is too old for the imitation. */
  kind: (typeof bashKinds)[number]
  /** The program that ran, and its version. For an imitation, these are the host's. */
  path: string
  version: string
  /** Those of /bin/bash and /bin/sh that no later layer replaced. */
  plays: (typeof bashNames)[number][]
}

export interface PlatformUutils {
  path: string
  version: string
}

export interface QuirkExplanation {
  explanation: string
  portable: string
  source: string
}

/** A difference from GNU's tools that showed in a run. It need not have done harm. */
export interface FiredQuirk {
  id: string
  /** The last of the `count` calls that showed it, in this case or outside any. For bash, it is the construct. */
  call?: string
  /** Where that construct stands. */
  at?: CodePlace
  count: number
  case?: string
  /** Where a failed case's title stands in the file. */
  line?: number
}

export interface CodePlace {
  /** From the project's root, if it is inside. None for a command of `bash -c`, or for standard input. */
  file?: string
  line: number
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
  /** It passed only on a retry. The other fields are those of the last attempt. */
  flaky?: Flakiness
}

export interface Flakiness {
  /** With the one that passed. */
  attempts: number
  /** The others, in their order. */
  failures: FailedAttempt[]
}

export interface FailedAttempt extends Pick<RunResult, 'status' | 'ms' | 'reason' | 'output' | 'log'> {
  /** The first case that failed. */
  case?: string
}

export interface ReportCase {
  name: string
  results: Record<string, CaseResult>
}

export interface CaseResult extends Explanation {
  status: CaseStatus
  /** Where a failed case's title stands in the file. */
  line?: number
  /** It had another status in an earlier attempt of a flaky run. */
  flaky?: true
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

/** Whether its library has prerequisites, and gives each file a scratch folder. */
export function isOfGitsFamily(kind: SuiteKind): boolean {
  return kind === 'shport' || kind === 'git' || kind === 'sharness' || kind === 'git-fork'
}

/** Begins the reason of a run that left its standard output empty, and not its standard error. */
export const onlyErrorsReason = 'it wrote only to standard error'

export function isBroken(status: RunStatus | CaseStatus): boolean {
  return status === 'fail' || status === 'error' || status === 'timeout'
}

/** It broke otherwise than by a failed case. */
export function isCrash(run: Pick<RunResult, 'status'> | undefined): boolean {
  return run?.status === 'error' || run?.status === 'timeout'
}

export function passes(status: CaseStatus): boolean {
  return status === 'pass' || status === 'fixed'
}

export function wasRun(status: CaseStatus): boolean {
  return status !== 'skip' && status !== 'missing'
}

/**
 * Results are kept in objects by their platform's name, so it can't be one that every object has,
 * or that the schema's checker passes over.
 */
export function isPlatformName(name: string): boolean {
  return name !== '' && name !== 'prototype' && !(name in Object.prototype)
}

/** A platform's name as outputs show it: a simulation is never shown as real. */
export function labelPlatform({ name, simulated, remote }: ReportPlatform): string {
  if (simulated) return `${name} (simulated)`
  return remote ? `${name} (real)` : name
}

export function nameCodePlace({ file, line }: CodePlace): string {
  return file === undefined ? `line ${line} of a command given to bash` : `${file}:${line}`
}

export function nameCase(name: string): string {
  return name || '(unnamed case)'
}
