// What a word stands for, and what a command prints, as far as reading can tell.
import type { Command, CommandArgument, HereDoc, Redirection, SyntaxNode, WordPart } from 'unbash'
import { isKnown, unknown } from '../../shims/unknown.js'
import { predictPrintf } from './printf.js'
import type { Scope, ShellState, Value } from './scope.js'

export interface Argument extends Value {
  span: CommandArgument
  /** It may turn into any number of words. */
  splits: boolean
}

const anything: Value = { text: unknown }
const plainWord = /^[\w./=+-]+$/
// As in "$@" and "${list[@]}".
const quotedList = /^"\$(?:@|\{\w*\[?@)/

export function readArgument(word: CommandArgument, scope: Scope): Argument {
  if (word.type === 'Assignment') return { text: `${word.name}=${unknown}`, span: word, splits: false }
  if (!word.parts) return { text: word.value, span: word, splits: word.text.startsWith(unknown) }
  // Each part is read once, or nested substitutions would take exponential time.
  const parts = word.parts.map(part => {
    const { text, paddedBy } = readPart(part, scope)
    const isSplit = part.type.endsWith('Expansion') && part.type !== 'ArithmeticExpansion'
    return { text, paddedBy, isLoose: isSplit && !plainWord.test(text) }
  })
  // In code inside double quotes, the outer shell has already left its unknown parts.
  const splits = word.text.startsWith(unknown) || quotedList.test(word.text) || parts.some(({ isLoose }) => isLoose)
  const { text, paddedBy } = joinValues(parts)
  if (!splits) return { text, paddedBy, span: word, splits }
  return { text: parts.map(({ text, isLoose }) => (isLoose ? unknown : text)).join(''), span: word, splits }
}

/** For a place where the shell does not split words, such as an assignment. */
export function readParts(parts: readonly WordPart[] | undefined, plainText: string, scope: Scope): Value {
  return joinValues(parts?.map(part => readPart(part, scope)) ?? [{ text: plainText }])
}

/** What a command's own redirections give it to read. */
export function readInput({ redirects }: Command, scope: Scope): Value | undefined {
  const redirect = redirects.findLast(({ operator, descriptor }) => operator.startsWith('<') && !descriptor)
  if (redirect?.type === 'HereDoc') return readHereDocument(redirect, scope)
  return redirect && (redirect.operator === '<' ? readFile(nameTarget(redirect), scope) : anything)
}

/** A file is known by its name as it is written, variables and all. */
export function nameTarget(redirect: Redirection): string {
  return redirect.type === 'HereDoc' ? unknown : (redirect.target?.value ?? unknown)
}

export function readFile(name: string, { shell }: Scope): Value {
  return /^\/dev\/u?random$/.test(name) ? { text: `\ufffd${unknown}` } : (shell.files.get(name) ?? anything)
}

export function predictOutput(node: SyntaxNode | undefined, scope: Scope): Value {
  switch (node?.type) {
    case 'BraceGroup':
      return predictOutput(node.body, scope)
    case 'Script':
    case 'CompoundList':
      return node.commands.length === 1 ? predictOutput(node.commands[0]?.command, scope) : anything
    case 'Pipeline':
      return predictOutput(node.commands.at(-1), scope)
    case 'Command':
      return predictCommand(node, scope)
    default:
      return anything
  }
}

/** Whether nothing but its one assignment can set a variable. Any other bare mention might, as in "read name". */
export function isSetOnce(name: string, { text }: ShellState): boolean {
  return countSettings(name, text) === 1
}

/** How many places in the code may set a variable. */
export function countSettings(name: string, code: string): number {
  return code.match(new RegExp(`(?<![\\w$#-])(?<!\\$\\{)${name}(?!\\w)|\\$\\{${name}:?=`, 'g'))?.length ?? 0
}

function joinValues(values: readonly Value[]): Value {
  return { text: values.map(({ text }) => text).join(''), paddedBy: values.find(({ paddedBy }) => paddedBy)?.paddedBy }
}

function predictCommand(command: Command, scope: Scope): Value {
  const readWords = (): string[] => command.args.map(word => readArgument(word, scope).text)
  const hasOption = (letter: string): boolean => readWords().some(word => new RegExp(`^-[a-z]*${letter}`).test(word))
  const paddedBy = scope.shell.paddingFunctions.get(command.name?.value ?? '')
  if (paddedBy) return { text: unknown, paddedBy }
  switch (command.name?.value) {
    case 'printf':
      return { text: predictPrintf(readWords()), span: command }
    case 'echo': {
      const words = command.args.map(word => readArgument(word, scope))
      const line = words.map(({ text }) => text).join(' ')
      return /^-|\\/.test(line) ? anything : { text: `${line}\n`, paddedBy: joinValues(words).paddedBy, span: command }
    }
    case 'cat':
      if (command.args.length === 0) return readInput(command, scope) ?? anything
      return command.args.length === 1 ? readFile(readWords()[0] ?? '', scope) : anything
    case 'wc':
      return { text: unknown, paddedBy: 'wc/pads-counts' }
    case 'od':
      return { text: unknown, paddedBy: 'od/wider-columns' }
    case 'uniq':
      return hasOption('c') ? { text: unknown, paddedBy: 'uniq/narrower-counts' } : anything
    default:
      return anything
  }
}

function readHereDocument({ body, delimiter, operator }: HereDoc, scope: Scope): Value {
  const plainText = delimiter?.quoted ? body.text : body.text.replace(/\\(?:([$`\\])|\n)/g, '$1')
  const { text } = readParts(body.parts, plainText, scope)
  return { text: operator === '<<-' ? text.replace(/^\t+/gm, '') : text, span: body }
}

function readPart(part: WordPart, scope: Scope): Value {
  switch (part.type) {
    case 'Literal':
    case 'SingleQuoted':
    case 'AnsiCQuoted':
    case 'Glob':
      return { text: part.value }
    case 'DoubleQuoted':
      return readParts(part.parts, '', scope)
    case 'SimpleExpansion':
      return readVariable(part.text.slice(1), scope)
    case 'ParameterExpansion':
      return part.operation || part.prefix || part.index ? anything : readVariable(part.parameter, scope)
    case 'CommandExpansion': {
      const { text, paddedBy } = predictOutput(part.script, scope)
      return { text: isKnown(text) ? text.replace(/\n+$/, '') : unknown, paddedBy }
    }
    default:
      return anything
  }
}

/** A number that the code checks against a bound may never reach a call with its first value. */
function readVariable(name: string, { shell }: Scope): Value {
  const value = shell.variables.get(name) ?? anything
  const isBounded = /^\d+$/.test(value.text) && new RegExp(`\\$\\{?${name}\\}?"? +-(?:[gl][te]|ne) `).test(shell.text)
  return isBounded ? anything : value
}
