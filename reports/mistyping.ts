// Whether a prerequisite's name is a slip for another. Real names come in families, as GIT, JGIT and GITK do.
import { distance } from 'fastest-levenshtein'

/** A word this long is seldom another's with one letter more or less. */
const longWord = 7
const veryLongWord = 10

/** The nearest of the names that it may be a slip for. */
export function findIntended(name: string, candidates: readonly string[]): string | undefined {
  const typed = name.toUpperCase()
  const gap = (candidate: string): number => distance(typed, candidate.toUpperCase())
  return candidates.filter(candidate => isSlip(typed, candidate.toUpperCase())).sort((a, b) => gap(a) - gap(b))[0]
}

/** Word by word, since a long name whose NFC became NFD is no nearer than those two are. */
function isSlip(typed: string, meant: string): boolean {
  if (typed.replaceAll('_', '') === meant.replaceAll('_', '')) return true
  if (distance(typed, meant) > 2) return false
  const [typedWords, meantWords] = [typed.split('_'), meant.split('_')]
  return (
    typedWords.length === meantWords.length &&
    typedWords.every((word, index) => word === meantWords[index] || isSlipOfWord(word, meantWords[index] ?? ''))
  )
}

function isSlipOfWord(typed: string, meant: string): boolean {
  // Versions and sizes: SHA1 and SHA256, GPG and GPG2.
  if (typed.replace(/\d/g, '') === meant.replace(/\d/g, '')) return false
  if (swapsNeighbours(typed, meant)) return true
  const [shorter, longer] = typed.length < meant.length ? [typed, meant] : [meant, typed]
  const startsAlike = typed[0] === meant[0]
  if (distance(typed, meant) > 1) return startsAlike && shorter.length >= veryLongWord
  if (shorter.length >= longWord) return true
  // A letter in front names another implementation: GAWK, BMAKE, DASH and BASH.
  if (!startsAlike || longer.length < 4) return false
  // One behind names a companion, as in SSHD, JAVAC and HTTPS, unless it is doubled or makes a plural.
  if (longer.startsWith(shorter)) return /(.)\1$|[AEIOUY].*S$/.test(longer)
  // Short words of one length are often both real: PERL and PERF.
  return longer.length > 4 || shorter.length < longer.length
}

function swapsNeighbours(typed: string, meant: string): boolean {
  const at = [...typed].findIndex((letter, index) => letter !== meant[index])
  return at >= 0 && meant === typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2)
}
