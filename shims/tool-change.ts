/** Where one of the host's programs is found from inside the platform, even if the platform hides or replaces it. */
export type LocateOriginal = (program: string) => string

/** A path to a program that ends in another name. A shell acts on the name that it is started under, and ps shows it. */
export type Rename = (program: string, name: string) => string

/** Whether a polyfill takes every call of a tool, or only those that the platform's own can't. */
export type PolyfillShare = 'whole' | 'partly'

/** A script usually takes both the calls by name, from a folder of shims on PATH, and those by the tool's own path. This limits it to one kind. */
export type Reach = 'by name' | 'by path'

/** A call that shows whether a script works. Several calls' output may be mixed, so `expected` matches one line. */
export interface Question {
  args: readonly string[]
  expected: RegExp
}

/** What a layer does to one tool. */
export type ToolChange =
  | { type: 'absent' }
  /** Another of the host's programs answers to the tool's name. */
  | { type: 'link'; program: string }
  /** It is on PATH, but not in /bin or /usr/bin. */
  | { type: 'moved'; program: string }
  /** A generated script stands in. */
  | {
      type: 'script'
      render: (locate: LocateOriginal, rename: Rename) => string
      reach?: Reach
      polyfill?: PolyfillShare
      question?: Question
    }
