import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsdAndStrict, openAndNetBsd, strict } from '../where.js'
import { runThroughSed, runWith } from '../wrapper/code.js'
import { decline, refuseIf, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

const bsdLong = 'all-repeated[=]/D count/c repeated/d skip-fields=/f ignore-case/i skip-chars=/s unique/u'

export const uniq: ToolModel = {
  grammars: {
    macos: {
      short: 'D::cdif:s:u',
      long: bsdLong,
      takesNumber: true,
      since: { '--': '12.3', 'D': '12.3' },
      source: textCmds('uniq'),
    },
    freebsd: { short: 'D::cdif:s:u', long: bsdLong, takesNumber: true, source: freebsdSource('uniq') },
    openbsd: { short: 'cdf:is:u', takesNumber: true, source: openbsdSource('uniq', '2022') },
    netbsd: { short: 'cdf:s:u', takesNumber: true, source: netbsdSource('uniq') },
    solaris: { short: 'cdf:s:u', takesNumber: true, source: 'OpenSolaris cmd/uniq/uniq.c' },
    posix: { short: 'cdf:s:u', source: 'POSIX uniq' },
  },
  quirks: [
    {
      id: 'uniq/narrower-counts',
      on: { ...bsdAndStrict, ...openAndNetBsd },
      source: `${bsdSource('uniq/uniq.c')}; POSIX.1-2017, uniq; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s uniq -c pads its counts to another width than GNU's 7.",
      portable: 'Read the count with awk or read.',
    },
    {
      id: 'uniq/c-stands-alone',
      on: { macos: '<12.3', ...strict },
      isCertain: true,
      source: 'Apple text_cmds-88 to 118, uniq/uniq.c; OpenSolaris cmd/uniq/uniq.c; POSIX.1-2017, uniq',
      explanation: "{system}'s uniq takes -c only without -d and -u.",
      portable: "Pipe uniq -c into awk '$1 > 1'.",
    },
    {
      id: 'uniq/d-or-u',
      on: strict,
      isCertain: true,
      source: 'OpenSolaris cmd/uniq/uniq.c; POSIX.1-2017, uniq',
      explanation: "{system}'s uniq takes -d or -u, but not both.",
      portable: 'Give one of them.',
    },
    wordingQuirk,
  ],
  effects: { alike: 'd f i s', translated: '# D c u' },
  respell: { '#': ['-f', '%'] },
  prepare: readOldSkip,
  translate,
}

/** "+5" among the options is -s 5. */
function readOldSkip(args: string[], { system }: Context): string[] {
  const end = [...args, ''].findIndex(word => !/^[-+][^-]/.test(word))
  return system === 'posix' ? args : args.map((word, index) => (index < end ? word.replace(/^\+(?=\d)/, '-s') : word))
}

function translate(call: Call): string {
  const usage = 'usage: uniq [-c | -d | -u] [input [output]]'
  if (call.has('c') && call.has('d', 'u')) refuseIf(call, 'uniq/c-stands-alone', usage)
  if (call.has('d') && call.has('u')) refuseIf(call, 'uniq/d-or-u', usage)
  if (call.has('D') && call.has('c', 'u')) decline('uniq -D with -c or -u')
  const options = call.gnuOptions(...listOverruled(call)).map(word => word.replace(/^-D(?=.)/, '--all-repeated='))
  return withPlainNames(call, filterLines(call, options), call.operands.slice(0, 1))
}

/** With both -d and -u GNU's and NetBSD's print nothing, OpenBSD's all, and FreeBSD's the repeated lines. */
function listOverruled(call: Call): string[] {
  if (!call.has('d') || !call.has('u') || call.system === 'netbsd') return []
  if (call.system === 'openbsd') return ['d', 'u']
  return call.has('c') || call.holds('uniq/c-stands-alone') ? [] : ['u']
}

function filterLines(call: Call, options: readonly string[]): string {
  const [input = '-', output, ...extra] = call.operands
  const narrows = call.has('c') && extra.length === 0 && call.shows('uniq/narrower-counts')
  if (!narrows) return runWith(call, options, call.operands)
  const run = runThroughSed(call, 's/^ {1,3}//', [...options, '--', input])
  return output === undefined ? run : `{ ${run}; } >${quote(output)}`
}
