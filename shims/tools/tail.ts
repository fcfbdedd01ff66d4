import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { everyBsd, openAndNetBsd, sunos } from '../where.js'
import { callTool, gnu, print, runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { readDecimal, readSize, spellInteger } from './shared/bsd-numbers.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'
import { canRead, withBsdErrors, wordingQuirk } from './shared/error-words.js'

const source = `${bsdSource('tail/tail.c')}; OpenBSD's of 2022 and NetBSD 10.1's`
const usage = 'usage: tail [-F | -f | -r] [-q] [-b # | -c # | -n #] [file ...]'
const bsdLong = 'blocks=/b bytes=/c lines=/n quiet/q silent/q verbose/v'

export const tail: ToolModel = {
  grammars: {
    macos: {
      short: 'Fb:c:fn:qrv',
      long: bsdLong,
      takesNumber: true,
      since: { '--': '12.3', 'v': '14' },
      source: textCmds('tail'),
    },
    freebsd: { short: 'Fb:c:fn:qrv', long: bsdLong, takesNumber: true, source: freebsdSource('tail') },
    openbsd: { short: 'b:c:fn:r', takesNumber: true, source: openbsdSource('tail', '2022') },
    netbsd: { short: 'Fb:c:fn:qrv', takesNumber: true, source: netbsdSource('tail') },
    // It is FreeBSD's, and may have taken -v from there since.
    // -b, -c and -l are units and take no value: the last five bytes are "tail -5c".
    solaris: {
      short: 'bcflr',
      takesNumber: true,
      usageStatus: 2,
      source: 'tail(1) of July 2005, in illumos/illumos-gate',
    },
    posix: { short: 'c:fn:', takesNumber: true, source: 'POSIX tail' },
  },
  insteadOf: {
    '-n': "Use the old form, tail -N, or sed -n '$p'.",
  },
  quirks: [
    {
      id: 'tail/r-reverses',
      on: { ...everyBsd, ...sunos },
      source,
      explanation: "{system}'s tail -r prints lines in reverse, which GNU's can't.",
      portable: "Use sed -n '1!G;h;$p'.",
    },
    {
      id: 'tail/one-count',
      on: everyBsd,
      isCertain: true,
      source,
      explanation: "{system}'s tail takes only one of -b, -c and -n, and only once.",
      portable: 'Give one count.',
    },
    {
      id: 'tail/no-suffixes',
      on: { macos: '<14', ...openAndNetBsd, posix: '*' },
      isCertain: true,
      source: `Apple text_cmds-88 to 154, tail/tail.c; POSIX.1-2017, tail; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s tail takes no suffix such as K.",
      portable: 'Write the number out.',
    },
    {
      id: 'tail/skips-folders',
      on: { macos: '>=14' },
      source: 'Apple text_cmds-165 to 199, tail/tail.c',
      explanation: "{system}'s tail prints nothing for a folder, and succeeds.",
      portable: 'Ask test -f first.',
    },
    {
      id: 'tail/follows-one-file',
      on: { netbsd: '*' },
      isCertain: true,
      source: netbsdSource('tail'),
      explanation: "{system}'s tail follows only one file.",
      portable: 'Start a tail for each.',
    },
    dashQuirk,
    wordingQuirk,
  ],
  effects: { alike: 'F f q v', translated: '# b c l n r' },
  prepare: splitOldForm,
  translate,
}

// The count of the old form is set apart, because Solaris has that form and no -n.
const oldCount = '\0'

/** As in "tail +2" and "tail -5c". */
function splitOldForm(args: string[]): string[] {
  const [, count, unit, flags] = /^([-+]\d+|\+)([bcl]?)([Ffr]*)$/.exec(args[0] ?? '') ?? []
  if (count === undefined) return args
  return [
    ...(flags ? [`-${flags}`] : []),
    ...args.slice(1),
    `${oldCount}${unit || 'l'}${count === '+' ? '+10' : count}`,
  ]
}

function translate(call: Call): string {
  const files = takeDashAsFile(
    call.operands.filter(operand => !operand.startsWith(oldCount)),
    call,
  )
  const extent = spellExtent(call)
  const follows = call.has('f', 'F')
  if (follows && call.has('r')) throw new Refusal(usage, call.grammar?.usageStatus)
  if (follows && files.length > 1) refuseIf(call, 'tail/follows-one-file', '-f and -F are only for a single file')
  const code =
    call.has('r') && call.shows('tail/r-reverses')
      ? reverseEach(files, extent, call)
      : runWith(call, [...call.gnuOptions('b', 'c', 'n', '#', 'l'), ...extent], files)
  return follows ? code : skipFolder(files, call) + withBsdErrors(call, code, { unless: canRead(files) })
}

function skipFolder([file, ...others]: readonly string[], call: Call): string {
  if (file === undefined || others.length > 0 || !call.mayShow('tail/skips-folders')) return ''
  return `if test -d ${quote(file)}; then ${note('tail/skips-folders', call)}; exit 0; fi\n`
}

function reverseEach(files: readonly string[], extent: readonly string[], call: Call): string {
  const hasHeadings = call.has('v') || (files.length > 1 && !call.has('q'))
  const steps = (files.length > 0 ? files : ['-']).map((file, index) => {
    const heading = hasHeadings ? `${print(`${index > 0 ? '\n' : ''}==> ${file} <==\n`)} && ` : ''
    return `${heading}${reverse(file, extent, call)} || _shport_status=1`
  })
  return ['_shport_status=0', ...steps, 'exit "$_shport_status"'].join('\n')
}

function spellExtent(call: Call): string[] {
  const counts = [
    ...call.operands.filter(word => word.startsWith(oldCount)).map(word => [word.charAt(1), word.slice(2)]),
    // Solaris's units take no value, and alone count ten.
    ...call.options.filter(({ name }) => '#bcln'.includes(name)).map(({ name, value = '10' }) => [name, value]),
  ]
  if (counts.length > 1) refuseIf(call, 'tail/one-count', usage)
  const [unit, text] = counts.at(-1) ?? []
  if (text === undefined) return []
  const count = readCount(text, call)
  const size = unit === 'b' ? 512 : 1
  // In reverse, every count is from the end.
  const isFromStart = text.startsWith('+') && !call.has('r')
  const extent = isFromStart ? `+${spellInteger(Math.max(count - 1, 0) * size + 1)}` : spellInteger(count * size)
  return [unit === 'b' || unit === 'c' ? '-c' : '-n', extent]
}

function readCount(text: string, call: Call): number {
  const complaint = `illegal offset -- ${text}`
  if (/\d[A-Za-z]/.test(text)) refuseIf(call, 'tail/no-suffixes', complaint)
  const takesSuffixes = call.system !== 'solaris' && !call.holds('tail/no-suffixes')
  const count = takesSuffixes ? readSize(text) : readDecimal(text)
  if (count === undefined) throw new Refusal(complaint)
  return Math.abs(count)
}

/** tail itself complains of a file that can't be read, since a pipeline would lose the status. */
function reverse(file: string, extent: readonly string[], call: Call): string {
  const check =
    file === '-' ? ':' : `test -f ${quote(file)} && test -r ${quote(file)} || ${callTool(call, ['-n0', '--', file])}`
  const tac =
    extent.length > 0
      ? `${callTool(call, [...extent, '--', file])} | ${gnu(call, 'tac')}`
      : gnu(call, 'tac', '--', file)
  return `{ ${check}; } && ${tac}`
}
