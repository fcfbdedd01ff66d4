import { freebsdSource, textCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { callTool, gnu, note, runAsGiven, runWith, sedFilter } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const tr: ToolModel = {
  grammars: {
    macos: { short: 'Ccdsu', source: textCmds('tr') },
    freebsd: { short: 'Ccdsu', source: freebsdSource('tr') },
    solaris: { short: 'cds', source: 'tr(1) of March 2009, in illumos/illumos-gate' },
    posix: { short: 'Ccds', source: 'POSIX tr' },
  },
  quirks: [
    {
      id: 'tr/refuses-bad-utf-8',
      on: { macos: '*' },
      source: 'drduh/Purse, a report of "Illegal byte sequence"',
      explanation: "In a UTF-8 locale, {system}'s tr stops at bytes that are not UTF-8.",
      portable: 'Run it with LC_ALL=C.',
    },
    {
      id: 'tr/second-set-is-not-padded',
      on: { solaris: '*' },
      isCertain: true,
      source: 'git/git@53039ab154',
      explanation: "{system}'s tr leaves alone the characters that a short second set does not cover.",
      portable: 'Make the sets the same length, or use [x*].',
    },
    {
      id: 'tr/ranges-need-brackets',
      on: { solaris: '*' },
      isCertain: true,
      source: "Sun's tr(1); Autoconf's manual, Limitations of Usual Tools",
      explanation: "{system}'s tr takes a-z as three characters, and [a-z] as a range.",
      portable: "Use '[:lower:]', or brackets in both sets.",
    },
    {
      id: 'tr/drops-nuls',
      on: { solaris: '*' },
      isCertain: true,
      source: "Sun's tr(1)",
      explanation: "{system}'s tr drops the NULs in its input, so it can't translate them.",
      portable: 'Use /usr/xpg4/bin/tr there, or guard the case with TR_NUL.',
    },
  ],
  respell: { u: [] },
  translate,
  inspect: call => call.args.every(isKnown) && translate(call),
}

const character = String.raw`(?:\\[0-7]{1,3}|\\.|[^\\])`
const element = new RegExp(
  String.raw`\[(${character}-${character})\]|\[:\w+:\]|\[=.=\]|\[${character}\*\d*\]|${character}`,
  'gs',
)

const continuation = String.raw`[\x80-\xbf]`
const utf8Characters = [
  String.raw`[^\x80-\xff]`,
  String.raw`[\xc2-\xdf]${continuation}`,
  String.raw`[\xe0-\xef]${continuation}{2}`,
  String.raw`[\xf0-\xf4]${continuation}{3}`,
]
const utf8Line = `^(${utf8Characters.join('|')})*$`

function translate(call: Call): string {
  if (call.holds('tr/ranges-need-brackets')) return translateForSolaris(call)
  return call.mayShow('tr/refuses-bad-utf-8') && hasUtf8Locale(call) ? stopAtBadBytes(call) : runAsGiven(call)
}

function hasUtf8Locale({ caller }: Call): boolean {
  const locale = ['LC_ALL', 'LC_CTYPE', 'LANG'].map(name => caller.variable(name)).find(Boolean)
  return /\.utf.*8$/i.test(locale ?? '')
}

/** sed passes the lines on, and at a bad one says so on its standard error, which the wrapper collects. */
function stopAtBadBytes(call: Call): string {
  const passLines = sedFilter(
    call,
    [String.raw`/[\x80-\xff]/!b`, `/${utf8Line}/b`, 's/.*/bad/w /dev/stderr', 'Q'].join('\n'),
  )
  const pipeline = `${passLines} 2>&8 8>&- 9>&- | ${callTool(call)} >&9 8>&- 9>&-`
  return `{ _shport_text=$({ ${pipeline}; } 8>&1); } 9>&1 || exit
case $_shport_text in
'') exit ;;
bad) ${note('tr/refuses-bad-utf-8', call)}; echo 'tr: Illegal byte sequence' ;;
*) printf 'tr%s\\n' "\${_shport_text#sed}" ;;
esac >&2
exit 1`
}

function translateForSolaris(call: Call): string {
  const sets = call.operands.map(set => respellRanges(set, call))
  const [first = '', second] = sets
  const count = (set: string): number => set.match(element)?.length ?? 0
  const truncates = second !== undefined && !call.has('d') && !second.includes('*')
  if (truncates && (call.has('c') || count(second) < count(first))) call.shows('tr/second-set-is-not-padded')
  const translatesNuls = /\\0{1,3}(?![0-7])/.test(first) && !call.has('d')
  const dropNuls = translatesNuls && call.shows('tr/drops-nuls') ? `${gnu(call, 'tr', '-d', '\\000')} | ` : ''
  return dropNuls + runWith(call, [...call.gnuOptions(), ...(truncates ? ['-t'] : [])], sets)
}

function respellRanges(set: string, call: Call): string {
  return set.replace(element, (whole, range: string | undefined, at: number) => {
    const isBareRange = whole === '-' && at > 0 && at < set.length - 1
    return isBareRange && call.shows('tr/ranges-need-brackets') ? '\\-' : (range ?? whole)
  })
}
