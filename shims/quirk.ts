// A difference between systems, stated once. The shims, the messages and the docs all read these.

export type SystemName = 'macos' | 'freebsd' | 'openbsd' | 'netbsd' | 'illumos' | 'solaris' | 'posix' | 'alpine'

/** For each system where something holds, the semver range of its releases: '*' for all, '<11' for some. */
export type Where = Partial<Record<SystemName, string>>

export interface Quirk {
  /** TOOL/NAME, such as sed/label-runs-to-line-end. It is stable: reports and docs use it. */
  id: string
  on: Where
  /** It changes the outcome whenever the arguments set it off, so lint reports it. Only a run can judge the others. */
  isCertain?: boolean
  /** It takes a word for an option's value. The rest of the call is then misread, so lint reports this alone. */
  derails?: boolean
  /** It shows in many cases and fails few, so it is reported only for one whose output matches this. */
  sign?: RegExp
  /** One sentence. {system} stands for the system's name, as in "{system}'s sed has no Q command." */
  explanation: string
  /** One sentence that gives the portable form. */
  portable: string
  /** The file, manual or report that shows it. */
  source: string
}

/** How a model of a tool learns which system it stands for, and says that a difference has shown. */
export interface Differences {
  holds: (id: string) => boolean
  fired: (id: string) => void
}
