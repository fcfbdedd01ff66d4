// Reads the arguments of a system's sh.
import { Refusal } from '../../wrapper/model.js'
import { isOptionLetter, type Dialect } from './dialect.js'

export interface Invocation {
  /** The options that the player can be started with, apart from -c and -s. */
  options: string[]
  /** The letters that are set only after the prologue, which they would trace, print or export. */
  lateFlags: string
  source: 'command' | 'file' | 'input'
  /** The command or the file, if there is one, and then the arguments. */
  operands: string[]
}

const lateLetters = 'avx'
const usageStatus = 2

export function readInvocation(args: readonly string[], dialect: Dialect): Invocation {
  const operands = [...args]
  const options: string[] = []
  const letters = new Set<string>()
  const command: string[] = []
  while (isOption(operands[0])) {
    const word = operands.shift() ?? ''
    if (word === '-' || word === '--') break
    for (const written of word.slice(1)) {
      const name = written === 'o' ? operands.shift() : undefined
      const letter = readLetter(written, name, dialect)
      if (name === 'pipefail') options.push(`${word.charAt(0)}o`, name)
      else if (word.startsWith('-')) letters.add(letter)
      else letters.delete(letter)
    }
    // The command is the value of -c, so more options may follow it, and a "--" there is not $0.
    if (letters.has('c') && command.length === 0 && !isOption(operands[0])) command.push(...operands.splice(0, 1))
  }
  operands.unshift(...command)
  const source = letters.has('c') ? 'command' : letters.has('s') || operands.length === 0 ? 'input' : 'file'
  if (source === 'command' && operands.length === 0) throw new Refusal('-c requires an argument', usageStatus)
  const isEarly = (letter: string): boolean => !`cs${dialect.ignoredLetters}${lateLetters}`.includes(letter)
  return {
    options: [...options, ...[...letters].filter(isEarly).map(letter => `-${letter}`)],
    lateFlags: [...letters].filter(letter => lateLetters.includes(letter)).join(''),
    source,
    operands,
  }
}

function isOption(word = ''): boolean {
  return /^[-+]/.test(word)
}

function readLetter(written: string, name: string | undefined, dialect: Dialect): string {
  const { optionLetters } = dialect
  if (written === 'o' && name === undefined) return ''
  if (name !== undefined && Object.hasOwn(optionLetters, name)) return optionLetters[name] ?? ''
  if (name === undefined && (written === 'c' || isOptionLetter(written, dialect))) return written
  throw new Refusal(`Illegal option -${written}${name === undefined ? '' : ` ${name}`}`, usageStatus)
}
