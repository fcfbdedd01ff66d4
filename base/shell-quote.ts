/** One word for a POSIX shell, which stays text whatever it holds. */
export function quote(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}

export function quoteCommand(words: readonly string[]): string {
  return words.map(quote).join(' ')
}
