// Reads the arguments that bash is started with.
export interface Invocation {
  /** Such as --norc, with their values. */
  longOptions: string[]
  /** Each is a sign and a letter, and then the name that -o or -O takes. */
  options: string[][]
  source: 'command' | 'file' | 'input'
  /** The command or the file, if there is one, and then the arguments. */
  operands: string[]
}

const takesValue = /^--?(?:rcfile|init-file)$/
const singleDashWords = /^-(?:help|init-file|login|noediting|noprofile|norc|posix|rcfile|restricted|verbose|version)$/

export function readInvocation(args: readonly string[]): Invocation {
  const operands = [...args]
  const longOptions: string[] = []
  while (/^--./.test(operands[0] ?? '') || singleDashWords.test(operands[0] ?? '')) {
    const [name = '', ...value] = operands.splice(0, takesValue.test(operands[0] ?? '') ? 2 : 1)
    longOptions.push(name.replace(/^--?/, '--'), ...value)
  }
  const options: string[][] = []
  while (/^[-+]/.test(operands[0] ?? '')) {
    const word = operands.shift() ?? ''
    if (word === '-' || word === '--') break
    for (const letter of word.slice(1))
      options.push([word.charAt(0) + letter, ...('oO'.includes(letter) ? operands.splice(0, 1) : [])])
  }
  const has = (letter: string): boolean => options.some(([option]) => option?.slice(1) === letter)
  const source = has('c') ? 'command' : has('s') || operands.length === 0 ? 'input' : 'file'
  return { longOptions, options, source, operands }
}
