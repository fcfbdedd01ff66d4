// Differences that matter only for some input, or for some use of the output.
import type { Command, SyntaxNode } from 'unbash'
import { isKnown } from '../../shims/unknown.js'
import { objectToQuirk, objectToTool } from './objections.js'
import { textOf, type Scope, type Span, type Value } from './scope.js'
import { predictOutput, readFile, readInput, type Argument } from './values.js'

/** The commands beside one in a pipeline. */
export interface Neighbours {
  readPipe?: () => Value | undefined
  next?: SyntaxNode
}

/** A command that expects a number in the first column, or splits at each blank. */
const countsColumns =
  /^(?:e?grep (?:-\w+ )*["']?\^\[?\d|e?grep -\w*x\w* ["']?\d|cut .*-d ?(["']) \1|sed (?:-e )?["']s\/ \.\*\/\/)/
const setsPlainLocale = /\b(?:LC_ALL|LC_CTYPE|LANG)=["']?(?:C|POSIX)(?![\w.])/
const unifiedOption = /^-\w*[uU]|^--unified/
// A command that looks for the "<" and ">" of diff's traditional format.
const picksChangedLines = /^(?:e?grep|sed|awk)\b.*\^\[?\\?[<>]/

/** Two padded values are padded alike, and a value that is not known may be one. */
export function checkComparison(left: Value, right: Value, span: Span, scope: Scope): void {
  const isExact = ({ text }: Value): boolean => isKnown(text) && /\w/.test(text) && !/[*?]/.test(text)
  if (left.paddedBy && isExact(right)) objectToPadding(left.paddedBy, span, scope)
  if (right.paddedBy && isExact(left)) objectToPadding(right.paddedBy, span, scope)
}

export function checkStreams(
  tool: string,
  args: readonly Argument[],
  command: Command,
  { readPipe, next }: Neighbours,
  scope: Scope,
): void {
  const words = args.map(({ text }) => text)
  const readStandardInput = (): string => (readInput(command, scope) ?? readPipe?.())?.text ?? ''
  const reader = next ? textOf(next, scope) : ''
  const [first, second] = args.filter(({ text }) => !text.startsWith('-'))

  if (/^(?:test_cmp|cmp|diff)$/.test(tool) && first && second)
    checkComparison(readFile(first.text, scope), readFile(second.text, scope), command, scope)
  if (tool === 'assert_equal' && first && second) checkComparison(first, second, command, scope)
  if (countsColumns.test(reader)) objectToColumns(predictOutput(command, scope), command, scope)
  if (countsColumns.test(textOf(command, scope)))
    objectToColumns(readInput(command, scope) ?? readFile(words.at(-1) ?? '', scope), command, scope)
  if (tool === 'tr') checkTrInput(readStandardInput(), command, scope)
  if (tool === 'sed') {
    const input = scope.shell.files.get(words.at(-1) ?? '')?.text ?? readStandardInput()
    checkSedInput(input, reader, command, scope)
  }
  if (tool === 'diff') checkDiffFormat(words, reader, command, scope)
}

function checkTrInput(input: string, command: Command, scope: Scope): void {
  if (input.includes('\ufffd') && !setsPlainLocale.test(scope.file.text))
    objectToQuirk('tr/refuses-bad-utf-8', 'tr', command, scope)
}

function checkSedInput(input: string, reader: string, command: Command, scope: Scope): void {
  const lastByte = input.slice(-1)
  if (lastByte === '' || lastByte === '\n' || !isKnown(lastByte)) return
  objectToQuirk('sed/drops-unfinished-line', 'sed', command, scope)
  const isSaved = command.redirects.some(({ operator, descriptor }) => operator.startsWith('>') && !descriptor)
  if (isSaved || /^(?:cmp|od|wc)\b/.test(reader)) objectToQuirk('sed/adds-final-newline', 'sed', command, scope)
}

function checkDiffFormat(words: readonly string[], reader: string, command: Command, scope: Scope): void {
  if (words.some(word => unifiedOption.test(word)) || !picksChangedLines.test(reader)) return
  objectToQuirk('diff/always-unified', 'diff', command, scope)
  for (const platform of scope.file.platforms)
    if (platform.hasBusyBox) objectToTool('diff/always-unified', 'diff', platform, command, scope)
}

/** od's first column, the offset, stands alike everywhere. So does any text before a count. */
function objectToColumns({ text, paddedBy }: Value, span: Span, scope: Scope): void {
  if (paddedBy && !paddedBy.startsWith('od/') && !isKnown(text.charAt(0))) objectToPadding(paddedBy, span, scope)
}

function objectToPadding(id: string, span: Span, scope: Scope): void {
  objectToQuirk(id, id.replace(/\/.*/, ''), span, scope)
}
