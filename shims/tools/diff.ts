import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, patchCmds } from '../systems/sources.js'
import { bsd, cite } from '../where.js'
import { callTool, joinWords, print, runAsGiven, runFiltered, runTool, sedFilter } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { note } from '../wrapper/record.js'
import { readRegex } from './shared/regex/read.js'
import { writeBasic } from './shared/regex/tokens.js'
import { regexQuirks } from './shared/regex/quirks.js'

const commonLong =
  'text/a ignore-space-change/b context[=] ifdef=/D minimal/d ed/e forward-ed/f ignore-matching-lines=/I ' +
  'ignore-case/i label=/L new-file/N rcs/n unidirectional-new-file/P show-c-function/p brief/q recursive/r ' +
  'report-identical-files/s starting-file=/S expand-tabs/t initial-tab/T unified[=] ignore-all-space/w exclude=/x ' +
  'exclude-from=/X'
const gnuLong =
  `${commonLong} show-function-line=/F speed-large-files/H ignore-blank-lines/B paginate/l width=/W side-by-side/y ` +
  'ignore-file-name-case help horizon-lines= no-ignore-file-name-case normal strip-trailing-cr ' +
  'changed-group-format= suppress-common-lines'
const bsdLong = `${gnuLong} algorithm=/A no-dereference tabsize= color[=] version`
const onlyGnuLong =
  'binary from-file= to-file= left-column line-format= new-line-format= old-line-format= unchanged-line-format= ' +
  'new-group-format= old-group-format= unchanged-group-format='

const sources = {
  openbsd: "OpenBSD's diff.c 1.69, February 2026",
  netbsd: "NetBSD's GNU diffutils 2.8.1, January 2016",
  illumos: "illumos's diff.c, in an undated copy that has -q",
}

export const diff: ToolModel = {
  grammars: {
    macos: {
      releases: '>=13',
      short: 'A:aBbC:cdD:efF:HhI:iL:lnNPpqrS:sTtU:uwW:X:x:y',
      long: bsdLong,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: patchCmds('diff'),
    },
    freebsd: {
      short: 'A:aBbC:cdD:efF:HhI:iL:lnNPpqrS:sTtU:uwW:X:x:y',
      long: bsdLong,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: freebsdSource('diff'),
    },
    openbsd: {
      short: 'abC:cdD:efhI:iL:nNPpqrS:sTtU:uwX:x:',
      long: commonLong,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: sources.openbsd,
    },
    netbsd: {
      short: 'abBcC:dD:eEfF:hHiI:lL:nNpPqrsS:tTuU:vwW:x:X:y',
      long: `${gnuLong} ${onlyGnuLong} ignore-tab-expansion/E version/v`,
      permutes: true,
      takesNumber: true,
      usageStatus: 2,
      source: sources.netbsd,
    },
    illumos: { short: 'C:D:S:U:bcefhilnqrstuw', usageStatus: 2, source: sources.illumos },
    solaris: { short: 'C:D:S:U:bcefhilnrstuw', usageStatus: 2, source: 'OpenSolaris cmd/diff/diff.c' },
    posix: { short: 'C:U:bcefru', usageStatus: 2, source: 'POSIX diff' },
  },
  quirks: [
    ...regexQuirks,
    ...cite(sources, [
      {
        id: 'diff/says-no-differences',
        on: { solaris: '*', illumos: '*' },
        source: 'OpenSolaris cmd/diff/diff.c',
        explanation: "With -u or -c, {system}'s diff prints a line when the files are the same.",
        portable: 'Test its exit status, and not its output.',
      },
      {
        id: 'diff/one-format-only',
        on: bsd,
        isCertain: true,
        source: bsdSource('diff/diff.c'),
        explanation: "{system}'s diff counts -q as a format, and refuses it with another, such as -u.",
        portable: 'Give -q alone.',
      },
      {
        id: 'diff/last-format-wins',
        on: { openbsd: '*' },
        source: sources.openbsd,
        explanation: "{system}'s diff counts -q as a format, so a later one, such as -u, undoes it.",
        portable: 'Give -q alone.',
      },
      {
        id: 'diff/patterns-are-extended',
        on: { ...bsd, openbsd: '*' },
        source: bsdSource('diff/diff.c'),
        explanation: "{system}'s diff takes extended regular expressions after -I and -F, and GNU's basic ones.",
        portable: 'Keep to what both kinds share, and give each alternative its own -I.',
      },
      {
        id: 'diff/whole-seconds',
        on: { macos: '*', openbsd: '*' },
        sign: /^[-+ <>]*(?:---|\+\+\+) .*\d\.\d{9} [-+]\d{4}$/m,
        source: patchCmds('diff/diffreg.c'),
        explanation: "{system}'s diff -u heads its output with times that have no fraction and no zone.",
        portable: 'Drop the two lines, or name the files with -L.',
      },
    ]),
  ],
  effects: {
    alike:
      'B C D L N P S T U W X a b c d e f i n p q r s t u w x y color context unified ignore-file-name-case ' +
      'no-ignore-file-name-case normal strip-trailing-cr suppress-common-lines tabsize E netbsd:changed-group-format ' +
      onlyGnuLong.replaceAll('=', ''),
    translated: '# F I v help no-dereference version',
    // These choose among outputs that are all right, or do nothing there either.
    inert: 'A H h horizon-lines',
  },
  translate,
}

/** The options that ask for each format. */
const formats = ['c C context', 'u U unified', 'D', 'e', 'f', 'n', 'q', 'y', 'normal'].map(names => names.split(' '))
const versions: Readonly<Record<string, string>> = {
  macos: 'Apple diff (based on FreeBSD diff)',
  freebsd: 'FreeBSD diff 20260206',
  netbsd: 'diff (GNU diffutils) 2.8.1',
}
const errorStatus = 2

function translate(call: Call): string {
  if (call.has('version', 'v')) return print(`${versions[call.system]}\n`)
  return call.system in bsd || call.system === 'openbsd' ? translateForBsd(call) : translateForOthers(call)
}

function translateForBsd(call: Call): string {
  if (call.has('help')) return print('usage: diff [options] file1 file2\n')
  const overridden = listOverridden(call)
  const options = [
    ...call.gnuOptions('I', 'F', ...overridden, ...(call.has('#') ? ['#', 'u', 'c'] : [])),
    ...spellContext(call),
    ...spellPatterns(call),
    ...(call.has('no-dereference') ? ['-r'] : []),
  ]
  const words = joinWords(call, options, call.operands)
  const labelCount = call.options.filter(({ name }) => name === 'L').length
  const printsTimes = call.has('u', 'U', 'unified') && labelCount < 2
  return printsTimes && call.mayShow('diff/whole-seconds') ? shortenTimes(call, words) : runTool(call, words)
}

function translateForOthers(call: Call): string {
  const id = 'diff/says-no-differences'
  if (call.has('r', 'q') || !call.has('u', 'c', 'U', 'C') || !call.mayShow(id)) return runAsGiven(call)
  return `${callTool(call)} || exit\n${note(id, call)}\necho 'No differences encountered'`
}

/** The options of the formats that do not count. Only OpenBSD's diff takes several, and there the last wins. */
function listOverridden(call: Call): string[] {
  const chosen = formats.filter(names => call.has(...names))
  if (call.system !== 'openbsd') refuseConflicts(call, chosen)
  const last = findLast(call, chosen.flat()) ?? ''
  const overridden = chosen.filter(names => !names.includes(last)).flat()
  if (overridden.includes('q')) call.shows('diff/last-format-wins')
  return overridden
}

function refuseConflicts(call: Call, chosen: readonly string[][]): void {
  if (chosen.length === 2 && call.has('q')) call.shows('diff/one-format-only')
  if (chosen.length > 1 || (call.has('F') && call.has('p')))
    throw new Refusal('conflicting output format options.', errorStatus)
}

/** A number stands only right after -u or -c. */
function spellContext({ options }: Call): string[] {
  return options.flatMap(({ name, value }, index) => {
    if (name !== '#') return []
    const format = options[index - 1]?.name ?? ''
    if (!['u', 'c'].includes(format)) throw new Refusal('usage: diff [options] file1 file2', errorStatus)
    return [`-${format.toUpperCase()}${value}`]
  })
}

function spellPatterns(call: Call): string[] {
  return call.options.flatMap(({ name, value = '' }) => {
    if (name !== 'I' && name !== 'F') return []
    if (/[+?|(){}]/.test(value)) call.shows('diff/patterns-are-extended')
    return [`-${name}`, writeBasic(readRegex(value, { extended: true, errorStatus }, call))]
  })
}

/** Suites mostly compare files that are the same, and those are spared the filter. */
function shortenTimes(call: Call, words: readonly string[]): string {
  const areFiles = call.operands.map(path => (path === '-' ? 'false' : `test -f ${quote(path)}`))
  const trial = [...areFiles, `${callTool(call, ['-q', '--', ...call.operands])} >/dev/null 2>&1`].join(' && ')
  const filter = sedFilter(call, String.raw`s/^((---|\+\+\+) .*\t[-0-9]+ [0-9:]+)\.[0-9]{9} [-+][0-9]{4}$/\1/`)
  return `${call.has('s') ? '' : `${trial} && exit`}
(${runFiltered(callTool(call, words), filter)})
_shport_status=$?
if test "$_shport_status" = 1; then ${note('diff/whole-seconds', call)}; fi
exit "$_shport_status"`
}
