import { gnu, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const tr: ToolModel = {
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
      source: 'git/git@53039ab154',
      explanation: "{system}'s tr leaves alone the characters that a short second set does not cover.",
      portable: 'Make the sets the same length, or use [x*].',
    },
    {
      id: 'tr/ranges-need-brackets',
      on: { solaris: '*' },
      source: "Sun's tr(1); Autoconf's manual, Limitations of Usual Tools",
      explanation: "{system}'s tr takes a-z as three characters, and [a-z] as a range.",
      portable: "Use '[:lower:]', or brackets in both sets.",
    },
    {
      id: 'tr/drops-nuls',
      on: { solaris: '*' },
      source: "Sun's tr(1)",
      explanation: "{system}'s tr drops the NULs in its input, so it can't translate them.",
      portable: 'Use /usr/xpg4/bin/tr there, or guard the case with TR_NUL.',
    },
  ],
  respell: { u: [] },
  shell: ['tr'],
  translate,
}

const character = String.raw`(?:\\[0-7]{1,3}|\\.|[^\\])`
const element = new RegExp(
  String.raw`\[(${character}-${character})\]|\[:\w+:\]|\[=.=\]|\[${character}\*\d*\]|${character}`,
  'gs',
)

function translate(call: Call): string {
  if (!call.holds('tr/ranges-need-brackets')) return runWith(call.gnuOptions(), call.operands)
  const sets = call.operands.map(set =>
    set.replace(element, (whole, range: string | undefined, at: number) => {
      if (whole !== '-' || at === 0 || at === set.length - 1) return range ?? whole
      call.shows('tr/ranges-need-brackets')
      return '\\-'
    }),
  )
  const [first = '', second] = sets
  const truncates = second !== undefined && !call.has('d') && !second.includes('*')
  if (truncates && (call.has('c') || (second.match(element)?.length ?? 0) < (first.match(element)?.length ?? 0)))
    call.shows('tr/second-set-is-not-padded')
  const dropNuls =
    /\\0{1,3}(?![0-7])/.test(first) && !call.has('d') && call.shows('tr/drops-nuls')
      ? `${gnu(call, 'tr', '-d', '\\000')} | `
      : ''
  return dropNuls + runWith([...call.gnuOptions(), ...(truncates ? ['-t'] : [])], sets)
}
