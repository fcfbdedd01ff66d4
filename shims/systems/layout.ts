// The facts about a whole system: which programs it has, and how its folders and files differ from Linux's.

/** Lists of names have blanks between them. */
export interface Layout {
  inventory: readonly Stock[]
  /** Programs of the inventory whose namesakes on Linux are other programs, or do their work another way. */
  namesakes: string
  /** Programs of the inventory that only run the shell's command of that name. */
  builtins?: string
  /** /bin is a link to /usr/bin, so it has the same programs. */
  isBinUsrBin?: boolean
  /** Where GNU's tools stand beside the system's own. No model changes them there. */
  gnuTools?: readonly GnuStock[]
  /** Where packages go, if not to /usr/local. */
  packagePrefix?: string
  /** Packages that go to /usr/bin all the same. */
  corePackages?: string
  /** Packages that go to /bin. */
  binPackages?: string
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
  /** Those of Linux's entries in /etc that it has too. They stay the host's. */
  sharedFiles?: string
  /** Ids, by name. */
  groups: Readonly<Record<string, number>>
  /** The groups that an ordinary user is in, in place of one of their own. */
  usersGroups?: readonly string[]
}

/** What can be switched off apart: the folders of programs, the links into /private with TMPDIR, and the files. */
export const layoutParts = ['/bin', '/private', '/etc'] as const
export type LayoutPart = (typeof layoutParts)[number]

export interface Stock {
  folder: '/bin' | '/sbin' | '/usr/bin' | '/usr/sbin' | '/usr/xpg4/bin'
  tools: string
  /** A semver range. By default, all. */
  releases?: string
  /** Other releases get these from a package. Without this they lack them. */
  isPackagedToo?: boolean
  source: string
}

export interface GnuStock {
  folder: string
  /** By their usual names. */
  tools: string
  /** What stands before each name there, as in gsed. */
  prefix?: string
  source: string
}

/** Where the host keeps what its own packages did not install. Most systems keep their packages there. */
export const localPrefix = '/usr/local'

/** The host's folders of programs, which a layout replaces. */
export const programFolders = [`${localPrefix}/sbin`, `${localPrefix}/bin`, '/usr/sbin', '/usr/bin', '/sbin', '/bin']

export function findPackageFolder(layout: Layout | undefined, tool = ''): string {
  if (layout?.binPackages?.split(' ').includes(tool)) return '/bin'
  return `${layout?.packagePrefix ?? localPrefix}/bin`
}

/** The folders whose programs a layout decides: the host's, and those that only the system has. */
export function listSystemFolders(layout: Layout | undefined): string[] {
  const stocks = [...(layout?.inventory ?? []), ...(layout?.gnuTools ?? [])]
  return [...new Set([...programFolders, findPackageFolder(layout), ...stocks.map(({ folder }) => folder)])]
}

export const generalKnowledge = 'general knowledge, which no source confirmed'
