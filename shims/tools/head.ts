import { bsdSource, freebsdSource, illumosSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd, everyBsd, everywhere, openAndNetBsd, strict, sunos } from '../where.js'
import { runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import type { Option } from '../wrapper/options.js'
import { readDecimal, readSize, spellInteger } from './shared/bsd-numbers.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'
import { canRead, withBsdErrors, wordingQuirk } from './shared/error-words.js'

const source = `${bsdSource('head/head.c')}; OpenBSD's of 2026, NetBSD 10.1's and illumos's of 2020; POSIX.1-2017, head`

export const head: ToolModel = {
  grammars: {
    macos: {
      short: 'n:c:',
      long: 'bytes=/c lines=/n',
      takesNumber: true,
      since: { '--': '12' },
      source: textCmds('head'),
    },
    freebsd: {
      short: 'n:c:qv',
      long: 'bytes=/c lines=/n quiet/q silent/q verbose/v',
      takesNumber: true,
      source: freebsdSource('head'),
    },
    // -c came in November 2026, after this release.
    openbsd: { short: 'n:', takesNumber: true, source: openbsdSource('head', '2026') },
    netbsd: { short: 'c:n:qv', takesNumber: true, source: netbsdSource('head') },
    illumos: { short: 'c:n:qv', takesNumber: true, source: illumosSource('head', '2020') },
    solaris: { short: 'n:', takesNumber: true, source: 'OpenSolaris cmd/head/head.c' },
    // The standard has dropped "head -5" and "tail -5", but every real system keeps them.
    posix: { short: 'n:', takesNumber: true, source: 'POSIX head' },
  },
  insteadOf: {
    '-c': 'Use dd ibs=1 count=N.',
  },
  quirks: [
    {
      id: 'head/no-negative-count',
      on: everywhere,
      isCertain: true,
      source,
      explanation: "{system}'s head takes no negative count.",
      portable: "Use sed '$d' to drop the last line.",
    },
    {
      id: 'head/no-zero-count',
      on: { ...everyBsd, ...sunos },
      isCertain: true,
      source,
      explanation: "{system}'s head refuses a count of 0.",
      portable: 'Treat 0 apart, or use awk.',
    },
    {
      id: 'head/no-suffixes',
      on: { macos: '*', ...openAndNetBsd, illumos: '*', ...strict },
      isCertain: true,
      source,
      explanation: "{system}'s head takes no suffix such as K.",
      portable: 'Write the number out.',
    },
    {
      id: 'head/lines-or-bytes',
      on: bsd,
      isCertain: true,
      source,
      explanation: "{system}'s head takes -n or -c, but not both.",
      portable: 'Give only one.',
    },
    dashQuirk,
    wordingQuirk,
  ],
  effects: { alike: 'q v', translated: '# c n' },
  prepare: readOldCount,
  translate,
}

/** Solaris's takes "-5" from anywhere. BSD's takes it from the start, with all that follows the digits. */
function readOldCount(args: string[], { system }: Context): string[] {
  const [first = '', ...rest] = args
  if (system in everyBsd) return /^-\d/.test(first) ? [`-n${first.slice(1)}`, ...rest] : args
  const at = args.findIndex(
    (word, index) => word === '--' || (/^-\d+$/.test(word) && !/^-[cn]$/.test(args[index - 1] ?? '')),
  )
  return system in sunos && at > 0 && args[at] !== '--' ? [args[at] ?? '', ...args.toSpliced(at, 1)] : args
}

function translate(call: Call): string {
  const counts = call.options
    .filter(({ value }) => value !== undefined)
    .flatMap(option => [option.name === 'c' ? '-c' : '-n', spellInteger(readCount(option, call))])
  if (call.has('c') && call.has('n', '#')) refuseIf(call, 'head/lines-or-bytes', "can't combine line and byte counts")
  const files = takeDashAsFile(call.operands, call)
  // Only illumos gives standard input a heading.
  const headings = files.length > 0 || call.system === 'illumos' ? call.gnuOptions('#', 'c', 'n') : []
  const formats = call.system === 'macos' ? { 'Is a directory': 'Error reading {file}' } : undefined
  return withBsdErrors(call, runWith(call, [...counts, ...headings], files), { unless: canRead(files), formats })
}

function readCount({ name, value = '' }: Option, call: Call): number {
  const complaint = `illegal ${name === 'c' ? 'byte' : 'line'} count -- ${value}`
  const isSolaris = call.system in sunos
  if (value.startsWith('-')) refuseIf(call, 'head/no-negative-count', complaint)
  if (/^0+$/.test(value) && !(isSolaris && name === '#')) refuseIf(call, 'head/no-zero-count', complaint)
  if (/\d\D/.test(value)) call.shows('head/no-suffixes')
  // Solaris's ignores what follows the digits.
  const count = call.system === 'freebsd' ? readSize(value) : readDecimal(isSolaris ? `${parseInt(value)}` : value)
  if (count === undefined) throw new Refusal(complaint)
  return count
}
