// Differences that matter only for some input, or for some use of the output.
import type { Command } from 'unbash'
import { isKnown } from '../../shims/inspect/unknown.js'
import type { Neighbours } from './commands.js'
import { objectToQuirk, objectToTool } from './objections.js'
import { textOf, type Scope, type Span } from './scope.js'
import { predictOutput, readFile, readInput, type Argument, type Value } from './values.js'

/** A command that expects a number in the first column, or splits at each blank. */
const countsColumns =
  /^(?:e?grep (?:-\w+ )*["']?\^\[?\d|e?grep -\w*x\w* ["']?\d|cut .*-d ?(["']) \1|sed (?:-e )?["']s\/ \.\*\/\/)/

/** Two padded values are padded alike, and a value that is not known may be one. */
export function checkComparison(left: Value, right: Value, span: Span, scope: Scope): void {
  for (const [{ paddedBy }, { text }] of [
    [left, right],
    [right, left],
  ] as const) {
    if (paddedBy && isKnown(text) && /\w/.test(text) && !/[*?]/.test(text)) objectToPadding(paddedBy, span, scope)
  }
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
  if (
    tool === 'tr' &&
    readStandardInput().includes('\ufffd') &&
    !/\b(?:LC_ALL|LC_CTYPE|LANG)=["']?(?:C|POSIX)(?![\w.])/.test(scope.file.text)
  ) {
    objectToQuirk('tr/refuses-bad-utf-8', tool, command, scope)
  }
  if (tool === 'sed') {
    const lastByte = (scope.shell.files.get(words.at(-1) ?? '')?.text ?? readStandardInput()).slice(-1)
    if (lastByte === '' || lastByte === '\n' || !isKnown(lastByte)) return
    objectToQuirk('sed/drops-unfinished-line', tool, command, scope)
    const isKept =
      command.redirects.some(({ operator, descriptor }) => operator.startsWith('>') && !descriptor) ||
      /^(?:cmp|od|wc)\b/.test(reader)
    if (isKept) objectToQuirk('sed/adds-final-newline', tool, command, scope)
  }
  if (
    tool === 'diff' &&
    !words.some(word => /^-\w*[uU]|^--unified/.test(word)) &&
    /^(?:e?grep|sed|awk)\b.*\^\[?\\?[<>]/.test(reader)
  ) {
    for (const platform of scope.file.platforms)
      if (platform.hasBusyBox) objectToTool('diff/always-unified', tool, platform, command, scope)
  }
}

/** od's first column, the offset, stands alike everywhere. So does any text before a count. */
function objectToColumns({ text, paddedBy }: Value, span: Span, scope: Scope): void {
  if (paddedBy && !paddedBy.startsWith('od/') && !isKnown(text.charAt(0))) objectToPadding(paddedBy, span, scope)
}

function objectToPadding(id: string, span: Span, scope: Scope): void {
  objectToQuirk(id, id.replace(/\/.*/, ''), span, scope)
}
