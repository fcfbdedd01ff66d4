// The calls of programs that a script makes, wherever lint would look for them.
import { SourceReader } from '../shell/sources.js'
import { lintScript } from './read-script.js'

export interface WrittenCall {
  /** The tool and its arguments, with `unknown` for what reading can't tell. */
  words: string[]
  line: number
  caseName?: string
}

export function listWrittenCalls(path: string): WrittenCall[] {
  const calls: WrittenCall[] = []
  lintScript(path, [], new SourceReader(), {
    onCall: (words, { pos }, { code, caseName }) => calls.push({ words, line: code.lineAt(pos), caseName }),
  })
  return calls
}
