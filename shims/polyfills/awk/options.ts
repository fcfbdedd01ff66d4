// Reads the command line.
import { errorCode } from '../../../base/error-code.js'
import { describeError } from '../system-calls.js'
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
    let option = operands.shift() ?? ''
    if (option === '--') break
    if (!/^-[Ffv]/.test(option) || option === '-version') {
      failIf('only-posix-options', `unknown option ${option}\n${usage}`)
      if (/^--?version$/.test(option) && !strikes('no-version-option')) return describeVersion()
      if (strikes('unknown-options-ignored')) {
        warn(`unknown option ${option} ignored`)
        continue
      }
      option = shorten(option)
    }
    if (option.length > 2 && option[1] !== 'F')
      failIf('no-attached-arguments', `${option.slice(0, 2)} needs its argument in a word of its own`)
    const value =
      option.length > 2 ? option.slice(2) : (operands.shift() ?? fail(`${option} needs an argument\n${usage}`))
    if (option[1] === 'f') sources.push(readSource(value))
    else if (option[1] === 'v') assignments.push(parseAssignment(value) ?? fail(`-v needs name=value, not ${value}`))
    else if (value !== '' || !strikes('empty-f-ignored'))
      assignments.push({ name: 'FS', value: value === 't' ? choose('f-t-is-tab', 't', '\t') : readValue(value) })
  }
  return {
    source: sources.length > 0 ? sources.join('\n') : (operands.shift() ?? fail(`no program is given\n${usage}`)),
    assignments,
    operands,
  }
}

export function parseAssignment(argument: string): Assignment | undefined {
  const name = /^[A-Za-z_]\w*(?==)/.exec(argument)?.[0]
  if (!name) return undefined
  const text = argument.slice(name.length + 1)
  return {
    name,
    value: new InputText(holds('old-escapes') ? choose('old-escapes', replaceEscapes(text), text) : readValue(text)),
  }
}

function readValue(text: string): string {
  if (/(?<!\\)\n/.test(text)) failIf('no-newline-in-assignment', `newline in string ${text.slice(0, 20)}...`)
  return loseAfterNul(replaceEscapes(text, 'argument'))
}

function shorten(option: string): string {
  const name = option.replace(/=[^]*/, '')
  return (longOptions.get(name) ?? fail(`unknown option ${option}\n${usage}`)) + option.slice(name.length + 1)
}

function describeVersion(): string {
  const release = (['20070501', '20200816', '20250804'] as const).find(date => strikes(`version-${date}`))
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
      assignments.push({
        name: 'FS',
        value: choose('old-options', replaceEscapes(option.slice(2), 'argument'), separator),
      })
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
