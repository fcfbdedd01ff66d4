// Reads the command line.
import { errorCode } from '../../../base/error-code.js'
import { describeError } from '../process/system-calls.js'
import { choose, fail, holds, loseAfterNul, failIf, strikes } from './dialect.js'
import { replaceEscapes } from './escapes.js'
import { currentHost } from './host.js'
import { InputText, type Scalar } from './values.js'

export interface Invocation {
  source: string
  /** From -v and -F, in order. */
  assignments: Assignment[]
  operands: string[]
}

export interface Assignment {
  name: string
  value: Scalar
}

const usage = 'usage: awk [-F separator] [-v name=value] [-f file | program] [file ...]'
const bareNewline = /(?<!\\)\n/
const longOptions = new Map([
  ['--field-separator', '-F'],
  ['--assign', '-v'],
  ['--file', '-f'],
])

/** The run that the arguments ask for, or the text to print in its place. */
export function readOptions(args: readonly string[], warn: (message: string) => void): Invocation | string {
  if (holds('old-options')) return readOldOptions([...args])
  const operands = [...args]
  const sources: string[] = []
  const assignments: Assignment[] = []
  while (/^-./.test(operands[0] ?? '')) {
    const word = operands.shift() ?? ''
    if (word === '--') break
    const isPosix = /^-[Ffv]/.test(word) && word !== '-version'
    if (!isPosix) {
      failIf('only-posix-options', `unknown option ${word}\n${usage}`)
      if (/^--?version$/.test(word) && !strikes('no-version-option')) return describeVersion()
      if (word === '-V' && holds('version-20250116')) return describeVersion()
      if (strikes('unknown-options-ignored')) {
        warn(`unknown option ${word} ignored`)
        continue
      }
    }
    const option = isPosix ? word : shorten(word)
    const value = takeValue(option, operands)
    if (option[1] === 'f') sources.push(readSource(value))
    else if (option[1] === 'v') assignments.push(parseAssignment(value) ?? fail(`-v needs name=value, not ${value}`))
    else assignments.push(...readSeparator(value))
  }
  const source = sources.length > 0 ? sources.join('\n') : operands.shift()
  return { source: source ?? fail(`no program is given\n${usage}`), assignments, operands }
}

export function parseAssignment(argument: string): Assignment | undefined {
  const name = /^[A-Za-z_]\w*(?==)/.exec(argument)?.[0]
  if (!name) return undefined
  const text = argument.slice(name.length + 1)
  const value = holds('old-escapes') ? choose('old-escapes', replaceEscapes(text), text) : readValue(text)
  return { name, value: new InputText(value) }
}

function takeValue(option: string, rest: string[]): string {
  const [name, attached] = [option.slice(0, 2), option.slice(2)]
  if (attached === '') return rest.shift() ?? fail(`${name} needs an argument\n${usage}`)
  if (name !== '-F') failIf('no-attached-arguments', `${name} needs its argument in a word of its own`)
  return attached
}

function readSeparator(text: string): Assignment[] {
  if (text === '' && strikes('empty-f-ignored')) return []
  return [{ name: 'FS', value: text === 't' ? choose('f-t-is-tab', 't', '\t') : readValue(text) }]
}

function readValue(text: string): string {
  if (bareNewline.test(text)) failIf('no-newline-in-assignment', `newline in string ${text.slice(0, 20)}...`)
  return loseAfterNul(replaceEscapes(text, 'argument'))
}

function shorten(option: string): string {
  const name = option.replace(/=[^]*/, '')
  return (longOptions.get(name) ?? fail(`unknown option ${option}\n${usage}`)) + option.slice(name.length + 1)
}

function describeVersion(): string {
  if (strikes('version-20180827')) return 'awk version Aug 27, 2018\n'
  const dates = ['20070501', '20200218', '20200816', '20250116', '20250804'] as const
  const release = dates.find(date => strikes(`version-${date}`))
  return release ? `awk version ${release}\n` : 'awk (shport)\n'
}

// The old awk knows -Fc and one -f. It skips other options, so the x=1 of `-v x=1` becomes the program.
function readOldOptions(operands: string[]): Invocation {
  const assignments: Assignment[] = []
  for (let option; (option = operands.shift()) !== undefined;) {
    if (option === '-f') {
      if (/^-./.test(operands[1] ?? '')) strikes('old-options')
      return { source: readSource(operands.shift() ?? fail('-f needs an argument')), assignments, operands }
    }
    if (!option.startsWith('-')) return { source: option, assignments, operands }
    if (option.startsWith('-F')) {
      const separator = option[2] === 't' ? '\t' : (option[2] ?? '\0')
      const usual = replaceEscapes(option.slice(2), 'argument')
      assignments.push({ name: 'FS', value: choose('old-options', usual, separator) })
    } else if (option !== '--') {
      strikes('old-options')
    }
  }
  return fail(`no program is given\n${usage}`)
}

function readSource(path: string): string {
  try {
    return currentHost().readProgram(path === '/dev/stdin' ? '-' : path)
  } catch (error) {
    if (!errorCode(error)) throw error
    return fail(`cannot read the program ${path}: ${describeError(error)}`)
  }
}
