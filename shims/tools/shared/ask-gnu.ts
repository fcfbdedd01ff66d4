// For a model that needs the answer of one of the host's programs before it can write its own.
import { spawnSync } from 'node:child_process'
import { fromBytes, isUtf8 } from '../../../base/bytes.js'
import { print } from '../../wrapper/code.js'
import { decline, type Context } from '../../wrapper/model.js'

export interface Answer {
  output: string
  /** Shell code that passes its errors on, in BSD's words, and ends the wrapper if there were any. */
  ending: string
}

/** This costs a start of Node, so it is not for common calls. */
export function askGnu({ caller, programs, tool }: Context, name: string, args: readonly string[]): Answer {
  caller.requireOwnProcess()
  if (!args.every(isUtf8)) decline(`${tool} with these options, on a name that is not UTF-8`)
  const { stdout, stderr, status } = spawnSync(programs[name] ?? name, args.map(fromBytes), {
    argv0: tool,
    encoding: 'latin1',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const errors = stderr.replace(/^(\w+: )(?:cannot [a-z ]+)?(?:'|\xe2\x80\x98)(.*)(?:'|\xe2\x80\x99):/gm, '$1$2:')
  return { output: stdout, ending: status === 0 ? ':' : `${print(errors)} >&2\nexit 1` }
}
