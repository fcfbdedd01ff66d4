// How the facts name their sources. "OpenSolaris" is the tree of October 2006 in andreiw/polaris, under usr/src.

export const textCmds = (program: string): string => `Apple text_cmds-88 to 199, ${program}`
export const shellCmds = (program: string): string => `Apple shell_cmds-179 to 329, ${program}`
export const fileCmds = (program: string): string => `Apple file_cmds-242 to 457, ${program}`
export const patchCmds = (program: string): string => `Apple patch_cmds-72, ${program}`

export const freebsdSource = (program: string): string => `FreeBSD 15.1, the source of ${program}`
export const bsdSource = (file: string): string => `FreeBSD 15.1 and Apple's sources, ${file}`

/** The date is that of the newest copy that was read. */
export const openbsdSource = (program: string, date: string): string => `OpenBSD of ${date}, the source of ${program}`
export const netbsdSource = (program: string, release = '10.1'): string => `NetBSD ${release}, the source of ${program}`
export const illumosSource = (program: string, date: string): string => `illumos of ${date}, the source of ${program}`
export const everyBsdSource = (file: string): string =>
  `FreeBSD 15.1, NetBSD 10.1, OpenBSD of 2018 to 2022 and Apple's sources, ${file}`
