// The real shells that can be a platform's sh. Each enters its POSIX mode when it is started under that name.

export interface Shell {
  /** Its names on a host, best first. */
  programs: readonly string[]
  description: string
}

export const shells: ReadonlyMap<string, Shell> = new Map([
  ['dash', { programs: ['dash'], description: 'the sh of Debian and Ubuntu' }],
  ['bash', { programs: ['bash'], description: 'the sh of Fedora and Arch' }],
  ['ksh', { programs: ['ksh93', 'ksh'], description: 'the KornShell' }],
  ['mksh', { programs: ['mksh'], description: 'the sh of Android and MirBSD' }],
  ['zsh', { programs: ['zsh'], description: 'the Z shell, emulating sh' }],
  ['yash', { programs: ['yash'], description: 'strict about POSIX' }],
  ['posh', { programs: ['posh'], description: 'little more than Debian policy asks for' }],
])
