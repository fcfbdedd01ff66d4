// The facts about a whole system: which programs it has, and how its folders and files differ from Linux's.

/** Lists of names have blanks between them. */
export interface Layout {
  inventory: readonly Stock[]
  /** Programs of the inventory whose namesakes on Linux are other programs, or do their work another way. */
  namesakes: string
  /** Programs of the inventory that only run the shell's command of that name. */
  builtins?: string
  /** A login's. */
  path: readonly string[]
  /** Variables that a login sets. The user's own values come first. */
  login?: Readonly<Record<string, string>>
  /** UTF-8 locales that scripts count on, without the encoding. */
  locales?: readonly string[]
  /** Folders at the top that are links into /private. */
  privateFolders?: readonly string[]
  /** The folder that holds each user's TMPDIR, which then ends in a slash. */
  temporaryFolders?: string
  /** Folders that Linux lacks. They are empty. */
  folders?: readonly string[]
  /** The text of files in /etc, by name. */
  files?: Readonly<Record<string, string>>
  /** Ids, by name. */
  groups: Readonly<Record<string, number>>
  /** The groups that an ordinary user is in, in place of one of their own. */
  usersGroups?: readonly string[]
}

/** What can be switched off apart: the folders of programs, the links into /private with TMPDIR, and the files. */
export const layoutParts = ['/bin', '/private', '/etc'] as const
export type LayoutPart = (typeof layoutParts)[number]

export interface Stock {
  folder: '/bin' | '/sbin' | '/usr/bin' | '/usr/sbin'
  tools: string
  /** A semver range. By default, all. */
  releases?: string
  /** Other releases get these from a package. Without this they lack them. */
  isPackagedToo?: boolean
  source: string
}

/** Both systems keep packages here: Homebrew does so on an Intel Mac. */
export const packagePrefix = '/usr/local'
export const packageFolder = `${packagePrefix}/bin`

/** The folders whose programs a layout decides. */
export const programFolders = [`${packagePrefix}/sbin`, packageFolder, '/usr/sbin', '/usr/bin', '/sbin', '/bin']

export const generalKnowledge = 'general knowledge, which no source confirmed'
