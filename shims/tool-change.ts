/** What a layer does to one tool. */
export type ToolChange = { type: 'absent' } | Link | Script

/** One of the host's programs answers to the tool's name. */
export interface Link extends Placement {
  type: 'link'
  program: string
}

/** A generated script stands in. */
export interface Script extends Placement {
  type: 'script'
  render: (locate: LocateOriginal, rename: Rename, findDesk: FindDesk) => string
  polyfill?: PolyfillShare
  question?: Question
  /** The tool is a link to a file of this name. Scripts read the link to tell whose tool it is. */
  linksTo?: string
  /** It stands for a program that we can't give, and only says so. */
  declines?: boolean
}

interface Placement {
  place?: Place
  /**
   * What the layers below made of its name. For a package, that stays in the system's own folder. A user's own program
   * gets it when it calls the tool by its path, and a polyfill passes calls on to it.
   */
  shadows?: ToolChange
}

/**
 * Where a tool is installed. Without one, it is in its folder of the system's layout. With no layout it is both in the
 * folder of shims that leads PATH, and wherever the host has it, or else in /usr/bin.
 */
export type Place =
  /** With no layout, a call by its path gets the host's tool, if there is one. */
  | 'shim folder'
  /** It is in the system's folder for packages, and first on PATH. */
  | 'package folder'
  /** It is in a folder of the user's, which is on PATH, and it also answers in the system's folders. */
  | 'own folder'

export type OwnLink = Link & { place: 'own folder' }

/** Where one of the host's programs is found from inside the platform, even if the platform hides or replaces it. */
export type LocateOriginal = (program: string) => string

/** A link to a program, alone in its folder. Programs act on the name that they are started under, and show it. */
export type Rename = (program: string, name: string) => string

/** The folder in which wrappers reach the translator. */
export type FindDesk = () => string

/** Whether a polyfill takes every call of a tool, or only those that the platform's own can't. */
export type PolyfillShare = 'whole' | 'partly'

/** A call that shows whether a script works. Several calls' output may be mixed, so `expected` matches one line. */
export interface Question {
  args: readonly string[]
  expected: RegExp
}

export function isOwn(change: ToolChange | undefined): change is OwnLink {
  return change?.type === 'link' && change.place === 'own folder'
}

/** What stands in the system's own folder, where a package may only stand before it on PATH. */
export function findBehindPackage(change: ToolChange | undefined): ToolChange | undefined {
  return isPackage(change) ? change.shadows : change
}

export function isPackage(change: ToolChange | undefined): change is (Link | Script) & { place: 'package folder' } {
  return change !== undefined && change.type !== 'absent' && change.place === 'package folder'
}
