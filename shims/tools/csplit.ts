import type { Cut } from '../polyfills/bsd-text/csplit.js'
import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd, bsdAndStrict } from '../where.js'
import { runAsGiven } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { readDecimal } from './shared/bsd-numbers.js'
import { runBsdText } from './shared/bsd-text.js'
import { regexQuirks } from './shared/regex/quirks.js'
import { translateRegex } from './shared/regex/translate.js'

const short = 'f:kn:s'

const firstLineQuirk: Quirk = {
  id: 'csplit/skips-the-first-line',
  on: bsd,
  source: bsdSource('csplit/csplit.c'),
  explanation: "{system}'s csplit never matches the first line, where GNU's makes an empty first file.",
  portable: 'Divide the file with awk.',
}

export const csplit: ToolModel = {
  grammars: {
    macos: { short, source: textCmds('csplit') },
    freebsd: { short, source: freebsdSource('csplit') },
    solaris: { short, source: 'OpenSolaris cmd/csplit/csplit.c' },
    posix: { short, source: 'POSIX csplit' },
  },
  effects: { translated: 'f k n s' },
  quirks: [
    {
      id: 'csplit/no-endless-repeat',
      on: bsdAndStrict,
      isCertain: true,
      source: `${bsdSource('csplit/csplit.c')}; POSIX.1-2017, csplit`,
      explanation: "{system}'s csplit has no {*}.",
      portable: 'Count the matches with grep -c, or divide the file with awk.',
    },
    {
      id: 'csplit/matches-the-newline',
      on: { freebsd: '*' },
      source: freebsdSource('csplit'),
      explanation: "{system}'s csplit matches a line with its newline, so a pattern that ends in $ finds nothing.",
      portable: 'Leave out the $.',
    },
    firstLineQuirk,
    ...regexQuirks,
  ],
  translate,
  inspect: call => (call.args.every(isKnown) ? translate(call) : refuseEndlessRepeat(call)),
}

function translate(call: Call): string {
  refuseEndlessRepeat(call)
  if (!(call.system in bsd)) return runAsGiven(call)
  const [file, ...patterns] = call.operands
  const digits = readDecimal(call.value('n') ?? '2') ?? 0
  if (digits <= 0) throw new Refusal(`${call.value('n')}: bad suffix length`)
  if (file === undefined) throw new Refusal('usage: csplit [-ks] [-f prefix] [-n number] file args ...')
  const settings = {
    cuts: readCuts(patterns, call),
    prefix: call.value('f') ?? 'xx',
    digits,
    isSilent: call.has('s'),
    keepsFilesOnError: call.has('k'),
    grep: call.programs.grep ?? 'grep',
  }
  return runBsdText(call, 'csplit', settings, [file], [firstLineQuirk])
}

function refuseEndlessRepeat(call: Call): void {
  if (call.operands.includes('{*}')) refuseIf(call, 'csplit/no-endless-repeat', '*}: bad repetition count')
}

function readCuts(patterns: readonly string[], call: Call): Cut[] {
  return patterns.flatMap((pattern, index) => {
    if (index > 0 && pattern.startsWith('{')) return []
    const next = patterns[index + 1] ?? ''
    const repeats = next.startsWith('{') ? /^\{(\d*)\}/.exec(next)?.[1] : '0'
    if (repeats === undefined) throw new Refusal(`${next.slice(1)}: bad repetition count`)
    return readCut(pattern, Number(repeats) + 1, call)
  })
}

function readCut(pattern: string, times: number, call: Call): Cut {
  if (/^0*[1-9]\d*$/.test(pattern)) return { line: Number(pattern), times }
  if (/^\d/.test(pattern)) throw new Refusal(`${pattern}: bad line number`)
  if (!/^[/%]/.test(pattern)) throw new Refusal(`${pattern}: unrecognised pattern`)
  const [, mark, text, offsetText] = /^([/%])(.*)\1(.*)$/s.exec(pattern) ?? []
  if (text === undefined || text.endsWith('\\')) throw new Refusal(`${pattern}: missing trailing ${pattern.charAt(0)}`)
  const offset = readDecimal(offsetText || '0')
  if (offset === undefined) throw new Refusal(`${offsetText}: bad offset`)
  const needsBareEnd = /(?<![\\*])\$$/.test(text) && call.shows('csplit/matches-the-newline')
  const regex = needsBareEnd ? undefined : translateRegex(text, { extended: false, errorStatus: 1 }, call)
  return { text, regex, offset, keepsPiece: mark === '/', times }
}
