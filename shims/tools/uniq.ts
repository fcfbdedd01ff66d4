import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { everywhere } from '../where.js'
import { runThroughSed, runWith } from '../wrapper/code.js'
import { refuseIf, type Call, type ToolModel } from '../wrapper/model.js'

const bsdLong = 'all-repeated[=]/D count/c repeated/d skip-fields=/f ignore-case/i skip-chars=/s unique/u'

export const uniq: ToolModel = {
  grammars: {
    macos: {
      short: 'D::cdif:s:u',
      long: bsdLong,
      takesNumber: true,
      since: { '--': '10.11', 'D': '12.3' },
      source: textCmds('uniq'),
    },
    freebsd: { short: 'D::cdif:s:u', long: bsdLong, takesNumber: true, source: freebsdSource('uniq') },
    solaris: { short: 'cdf:s:u', takesNumber: true, source: 'OpenSolaris cmd/uniq/uniq.c' },
    posix: { short: 'cdf:s:u', source: 'POSIX uniq' },
  },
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
      isCertain: true,
      source: 'Apple text_cmds-88, uniq/uniq.c; POSIX.1-2017, uniq',
      explanation: "{system}'s uniq takes -c only without -d and -u.",
      portable: "Pipe uniq -c into awk '$1 > 1'.",
    },
  ],
  respell: { '#': ['-f', '%'] },
  translate,
}

function translate(call: Call): string {
  if (call.has('c') && call.has('d', 'u')) {
    refuseIf(call, 'uniq/c-stands-alone', 'usage: uniq [-c | -d | -u] [input [output]]')
  }
  const options = call.gnuOptions().map(word => word.replace(/^-D(?=.)/, '--all-repeated='))
  const [input = '-', output, ...extra] = call.operands
  if (!call.has('c') || extra.length > 0 || !call.shows('uniq/narrower-counts'))
    return runWith(call, options, call.operands)
  const run = runThroughSed(call, 's/^ {1,3}//', [...options, '--', input])
  return output === undefined ? run : `{ ${run}; } >${quote(output)}`
}
