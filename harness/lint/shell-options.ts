// The options that set, a #! line or a call of a shell switches on or off.
import type { ShellOptions } from './scope.js'

const known: readonly { option: keyof ShellOptions; name: string; letter?: string }[] = [
  { option: 'refusesUnset', name: 'nounset', letter: 'u' },
  { option: 'exitsOnError', name: 'errexit', letter: 'e' },
  { option: 'isPosix', name: 'posix' },
]

export function readShellOptions(words: readonly string[]): ShellOptions {
  const options: ShellOptions = {}
  for (const [index, word] of words.entries()) {
    if (word === '--') break
    const letters = /^[-+][a-z]+$/i.test(word) ? word : ''
    const named = letters.includes('o') ? words[index + 1] : /^--(\w+)$/.exec(word)?.[1]
    for (const { option, name, letter } of known)
      if (named === name || (letter && letters.includes(letter))) options[option] = word.startsWith('-')
  }
  return options
}
