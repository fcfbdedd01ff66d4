// What the cases of Git's family printed. Their library hides it, so hook.sh saves it in numbered files.
import { join } from 'node:path'
import { readEnd } from '../../base/file-system.js'
import type { NamedResult } from '../../reports/assemble.js'
import type { Log } from '../results/log.js'
import { LineSplitter } from '../tap/lines.js'
import { Tail } from '../tap/tail.js'

export const capturePrefix = 'output.'
const largestCapture = 1024 * 1024

/** Adds to each failed case what it printed, and answers with the output of the last case that ran after those. */
export function attachCapturedOutput(cases: readonly NamedResult[], scratch: string, log: Log): string | undefined {
  const failed = cases.filter(({ status }) => status === 'fail')
  failed.forEach((result, index) => {
    const output = readCapture(join(scratch, `${capturePrefix}${index}`))
    if (!output) return
    result.output = [result.output, output].filter(Boolean).join('\n')
    log.note(`the output of "${result.name}":\n${output}`)
  })
  return readCapture(join(scratch, `${capturePrefix}${failed.length}`))
}

function readCapture(path: string): string | undefined {
  const tail = new Tail()
  const splitter = new LineSplitter(line => tail.add(line))
  splitter.write(readEnd(path, largestCapture))
  splitter.end()
  return tail.read()
}
