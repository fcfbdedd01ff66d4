import { quote } from '../../base/shell-quote.js'
import { refuseIf, runWith } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { bsdSource, everywhere } from './where.js'

export const uniq: ToolModel = {
  quirks: [
    {
      id: 'uniq/narrower-counts',
      on: everywhere,
      source: `${bsdSource('uniq/uniq.c')}; POSIX.1-2017, uniq`,
      explanation: "{system}'s uniq -c pads its counts to another width than GNU's 7.",
      portable: 'Read the count with awk or read.',
    },
    {
      id: 'uniq/c-stands-alone',
      on: { macos: '<10.11', posix: '*' },
      source: 'Apple text_cmds-88, uniq/uniq.c; POSIX.1-2017, uniq',
      explanation: "{system}'s uniq takes -c only without -d and -u.",
      portable: "Pipe uniq -c into awk '$1 > 1'.",
    },
  ],
  respell: { '#': ['-f', '%'] },
  shell: ['uniq'],
  translate(call) {
    if (call.has('c') && call.has('d', 'u'))
      refuseIf(call, 'uniq/c-stands-alone', 'usage: uniq [-c | -d | -u] [input [output]]')
    const options = call.gnuOptions().map(word => word.replace(/^-D(?=.)/, '--all-repeated='))
    const [input = '-', output] = call.operands
    if (!call.has('c') || call.operands.length > 2) return `_letters=\n${runWith(options, call.operands)}`
    return `_input=${quote(input)}\n${runWith(options, [input])}${output === undefined ? '' : ` >${quote(output)}`}`
  },
}
