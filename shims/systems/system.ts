// The facts about one simulated system that are not about one tool.
import type { SystemName } from '../quirk.js'
import type { Layout } from './layout.js'

export interface System {
  name: SystemName
  /** As sentences name it: "macOS". */
  label: string
  description: string
  /** The release that the plain name stands for, in semver's form. */
  release: string
  /** The oldest release that NAME@VERSION may ask for, if there is a choice. */
  oldestRelease?: string
  /** The host's shells that can stand in for its sh, best first. */
  shells: readonly string[]
  /** The same for its ksh, if that is not ksh93. */
  kornShells?: readonly string[]
  /** What its sh descends from, if one of `shells` must be made to act like it. */
  shellFamily?: ShellFamily
  /** Its tools are BusyBox's. */
  hasApplets?: boolean
  /** By a tool that it lacks, what else comes with that tool's package. */
  packages?: Readonly<Partial<Record<string, RestOfPackage>>>
  /** Undefined leaves the host's uname. */
  identify?: (release: string) => Identity
  /** Without one, every program stands where the host has it. */
  layout?: Layout
  /** With a layout, the rest of Linux's base is absent too. */
  absent: readonly Absence[]
  /** What the facts rest on. */
  evidence: string
  notSimulated: readonly string[]
}

export type ShellFamily = 'ash' | 'pdksh' | 'ksh93'

export interface RestOfPackage {
  programs?: readonly string[]
  env?: Readonly<Record<string, string>>
}

/** What uname prints with -s, -r, -v, -m, -p and -o. The machine is the host's unless it is given. */
export interface Identity {
  system: string
  release: string
  version: string
  machine?: string
  processor?: string
  /** What bash sets $OSTYPE to there. */
  ostype: string
}

export interface Absence {
  /** With blanks between them. */
  tools: string
  /** A semver range. By default, all. */
  releases?: string
  /** A script that calls one of these knows which system it is on, so lint says nothing. */
  isDeliberate?: boolean
  source: string
}
