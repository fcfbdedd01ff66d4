// Finds the line of a call that a run recorded, among those that lint's parser sees.
import { parse } from 'unbash'
import { unknown } from '../../shims/unknown.js'
import { listWrittenCalls, type WrittenCall } from '../lint/list-calls.js'

export interface RecordedCall {
  tool: string
  /** With its arguments, quoted for the shell. */
  call?: string
  case?: string
}

/** Undefined if the file does not make the call itself, or if several lines fit and nothing tells them apart. */
export function locateCall(path: string, { tool, call, case: title }: RecordedCall): number | undefined {
  const calls = listWrittenCalls(path).filter(({ words }) => words[0] === tool)
  const args = readArguments(call)
  const fitting = args ? calls.filter(({ words }) => mayExpandTo(words.slice(1), args)) : calls
  const inCase = fitting.filter(
    ({ caseName }) => title !== undefined && caseName !== undefined && mayExpandTo([caseName], [title]),
  )
  // A shim records the last of a case's calls, and an absent tool stops the case at the first.
  if (inCase.length > 0) return inCase.at(args ? -1 : 0)?.line
  return findOnlyLine(fitting.filter(({ caseName }) => title === undefined || caseName === undefined))
}

/** Undefined for a call that was not recorded whole. */
function readArguments(call: string | undefined): string[] | undefined {
  if (call === undefined || call.endsWith('…')) return undefined
  const command = parse(call).commands[0]?.command
  return command?.type === 'Command'
    ? command.args.map(word => (word.type === 'Word' ? word.value : word.text))
    : undefined
}

/** What reading can't tell, a glob and a variable may stand for anything. */
function mayExpandTo(written: readonly string[], words: readonly string[]): boolean {
  const [first = '', ...rest] = written
    .join(' ')
    .split(new RegExp(String.raw`\s*(?:[${unknown}*?]|\{\}|\$\{?\w+\}?)\s*`))
  const text = words.join(' ')
  const last = rest.pop()
  if (last === undefined) return text === first
  let position = first.length
  return (
    text.startsWith(first) &&
    text.endsWith(last) &&
    rest.every(piece => {
      const start = text.indexOf(piece, position)
      position = start + piece.length
      return start >= 0
    })
  )
}

function findOnlyLine(calls: readonly WrittenCall[]): number | undefined {
  const lines = new Set(calls.map(({ line }) => line))
  return lines.size === 1 ? calls[0]?.line : undefined
}
