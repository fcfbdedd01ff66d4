// What sets one system's sh apart from the shell that plays it.
import type { SyntaxNode } from 'unbash'
import type { Edit } from '../../../base/edit.js'

export interface Dialect {
  name: string
  /** By name, each option's letter, or nothing. */
  optionLetters: Readonly<Record<string, string>>
  /** Those that the player lacks or reads otherwise, and that don't change what a script does. */
  ignoredLetters: string
  /** "." also looks for a bare name in the working folder. */
  dotSearchesHere?: boolean
  /** The prologue's _shport_choose can have a file edited that no guess found. */
  asksAsItLoads?: boolean
  /** `text` is the code that the node is in. No edit holds a quote mark, so each can stand inside quoted code. */
  listEdits: (node: SyntaxNode, text: string) => Edit[]
}

/** The options that POSIX names, and those that all three dialects add. */
export const commonOptions: Dialect['optionLetters'] = {
  allexport: 'a',
  errexit: 'e',
  interactive: 'i',
  monitor: 'm',
  noclobber: 'C',
  noexec: 'n',
  noglob: 'f',
  nolog: '',
  notify: 'b',
  nounset: 'u',
  pipefail: '',
  stdin: 's',
  trackall: 'h',
  verbose: 'v',
  xtrace: 'x',
}

export function isOptionLetter(letter: string, { optionLetters }: Dialect): boolean {
  return letter === 'o' || Object.values(optionLetters).includes(letter)
}
