// Reads the values of a framework's options and variables, without running anything.
const commentLine = /^[ \t]*#.*$/gm
const word = /(?:"[^"\n]*"|'[^'\n]*'|[^\s"'])+/g

/** From "FLAG VALUE" and "FLAG=VALUE", in the texts of option files and then in the words of a command. */
export function listOptionValues(
  flags: readonly string[],
  texts: readonly string[],
  commandWords: readonly string[],
): string[] {
  const written = texts.flatMap(text => text.replace(commentLine, '').match(word) ?? []).map(dropQuotes)
  return [...written, ...commandWords].flatMap((current, index, words) => {
    if (flags.includes(current)) return words[index + 1] ?? []
    return flags.filter(flag => current.startsWith(`${flag}=`)).map(flag => current.slice(flag.length + 1))
  })
}

/** All that the texts assign to a variable. */
export function listAssignedValues(name: string, texts: readonly string[]): string[] {
  const assignment = new RegExp(String.raw`^[^#\n]*?\b${name}[ \t]*=[ \t]*(${word.source})`, 'gm')
  return texts.flatMap(text => [...text.matchAll(assignment)]).map(([, value = '']) => dropQuotes(value))
}

function dropQuotes(text: string): string {
  return text.replace(/["']/g, '')
}
