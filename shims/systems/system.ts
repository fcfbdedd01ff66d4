// The facts about one simulated system, as data.
import type { SystemName } from '../quirk.js'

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
  /** Undefined leaves the host's uname. */
  identify?: (release: string) => Identity
  absent: readonly Absence[]
  /** By tool. Of several, the first whose `releases` fit is used. */
  grammars: Readonly<Record<string, Grammar | readonly Grammar[]>>
  /** What the facts rest on. */
  evidence: string
  notSimulated: readonly string[]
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
  /** With blanks between them. A name goes from every folder, and an absolute path from that place alone. */
  tools: string
  /** A semver range. By default, all. */
  releases?: string
  source: string
}

/** The options that a tool accepts. */
export interface Grammar {
  releases?: string
  /** As for getopt: "x:" takes a value, and "x::" takes one only if it is attached. */
  short: string
  /** With blanks between them: "name" or "name=" or "name[=]", and then "/x" if it is the same as -x. */
  long?: string
  /** Options may follow operands. Otherwise they end at the first. */
  permutes?: boolean
  /** A number may stand as an option, as in "head -5". */
  takesNumber?: boolean
  /** For an option's letter or long name, the first release that has it. "--" stands for all long options. */
  since?: Readonly<Record<string, string>>
  /** The exit status of a wrong call. By default, 1. */
  usageStatus?: number
  source: string
}
