// Reads commands and options out of the text that a program prints for --help.

/** The words that a program accepts at one place of its command line. */
export interface Vocabulary {
  commands: string[]
  options: string[]
}

const synopsis = /^\s*(?:usage:|or:|[-[(])/i
const option = /(?<![\w-])(?:--(?:\[no-\])?[A-Za-z0-9][\w-]*|-[A-Za-z0-9](?![\w-]))/g
const commandEntry = /^ {1,8}([a-z][\w-]*)(?:,|:?\s{2,}|\s+[-<[]|\s*$)/

/** `call` is the program and the command that printed it. */
export function readHelp(text: string, call: readonly string[]): Vocabulary {
  const lines = text.replaceAll('\t', '    ').split(/\r?\n/)
  return {
    commands: [...listUnderHeadings(lines), ...listInSynopses(lines, call)],
    options: lines.flatMap(listOptions),
  }
}

/** A description may name options that belong elsewhere, so only what stands before it counts. */
function listOptions(line: string): string[] {
  if (!synopsis.test(line)) return []
  const [head = ''] = line.trim().split(/(?<![:,\s])\s{2,}(?![-[\s])/)
  return (head.match(option) ?? []).flatMap(name =>
    name.includes('[no-]') ? [name.replace('[no-]', ''), name.replace('[no-]', 'no-')] : [name],
  )
}

function listUnderHeadings(lines: readonly string[]): string[] {
  let isListOfCommands = false
  return lines.flatMap(line => {
    if (/^\S/.test(line)) isListOfCommands = /commands\b/i.test(line)
    return isListOfCommands ? (commandEntry.exec(line)?.[1] ?? []) : []
  })
}

/** As "add" in "or: git remote [-v] add <name>". */
function listInSynopses(lines: readonly string[], call: readonly string[]): string[] {
  return lines.flatMap(line => {
    const words =
      /^\s*(?:usage|or):(.*)/i
        .exec(line)?.[1]
        ?.replace(/\[-[^\]]*\]/g, '')
        .trim()
        .split(/\s+/) ?? []
    return call.every((word, index) => words[index] === word)
      ? (/^\[?([a-z][a-z-]*)$/.exec(words[call.length] ?? '')?.[1] ?? [])
      : []
  })
}
