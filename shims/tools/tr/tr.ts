import { errorCode } from '../../../base/error-code.js'
import { describeError, dieOfBrokenPipe, readBlock, writeAll } from '../../polyfills/process/system-calls.js'
import { bsdSource, freebsdSource, textCmds } from '../../systems/sources.js'
import { isKnown } from '../../unknown.js'
import { bsd, cite, everyBsd } from '../../where.js'
import { readCall } from '../../wrapper/call.js'
import { print, runAsGiven, runTool } from '../../wrapper/code.js'
import type { Call, Context, ToolModel } from '../../wrapper/model.js'
import { hasUtf8Locale } from '../shared/locale.js'
import { badBytes, Converter, readsCharacters } from './convert.js'
import { hasRightOperands, makePlan, spellPlan } from './plan.js'
import { translateForSolaris } from './solaris.js'

const sources = {
  openbsd: "OpenBSD's tr.c 1.22, December 2022",
  netbsd: "NetBSD 10's tr.c 1.20 and str.c 1.30",
}

export const tr: ToolModel = {
  grammars: {
    macos: { short: 'Ccdsu', source: textCmds('tr') },
    freebsd: { short: 'Ccdsu', source: freebsdSource('tr') },
    openbsd: { short: 'Ccds', source: sources.openbsd },
    netbsd: { short: 'cds', source: sources.netbsd },
    solaris: { short: 'cds', source: 'tr(1) of March 2009, in illumos/illumos-gate' },
    posix: { short: 'Ccds', source: 'POSIX tr' },
  },
  quirks: cite(sources, [
    {
      id: 'tr/refuses-bad-utf-8',
      on: bsd,
      source: bsdSource('tr/tr.c'),
      explanation: "In a UTF-8 locale, {system}'s tr stops at bytes that are not UTF-8.",
      portable: 'Run it with LC_ALL=C.',
    },
    {
      id: 'tr/reads-characters',
      on: bsd,
      source: bsdSource('tr/tr.c'),
      explanation: "In a UTF-8 locale, {system}'s tr works on characters, and GNU's on bytes.",
      portable: 'Run it with LC_ALL=C, or use sed for characters outside ASCII.',
    },
    {
      id: 'tr/star-in-brackets',
      on: everyBsd,
      isCertain: true,
      source: bsdSource('tr/str.c'),
      explanation:
        "{system}'s tr takes any * in brackets for a repeat, and fills with [x*] only at the second set's end.",
      portable: 'Leave out the brackets around a list, and put [x*] last.',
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
  ]),
  // -u only changes how output is buffered.
  effects: { translated: 'C c d s', inert: 'u' },
  program: 'tr',
  translate,
  runInNode,
  inspect: call => call.args.every(isKnown) && translate(call),
}

const complaint = 'tr: Illegal byte sequence\n'

function translate(call: Call): string {
  if (call.system === 'solaris') return translateForSolaris(call)
  if (!(call.system in everyBsd)) return runAsGiven(call)
  if (!hasRightOperands(call)) return `${print('usage: tr [-Ccdsu] string1 [string2]\n')} >&2\nexit 1`
  const readsUtf8 = call.mayShow(badBytes) && call.mayShow(readsCharacters) && hasUtf8Locale(call)
  if (!readsUtf8) return runTool(call, spellPlan(makePlan(call, false)))
  const converter = new Converter(call)
  const output = converter.feed(call.caller.takeInput().toString('latin1'))
  const code = `${print(converter.hasFailed ? output : output + converter.feed(''))} || exit 1`
  return converter.hasFailed ? `${code}\n${print(complaint)} >&2\nexit 1` : code
}

/** For an input in UTF-8 that is long or slow. */
function runInNode(args: string[], context: Context, takenInput: Buffer): number {
  const converter = new Converter(readCall(tr, context, args))
  try {
    for (let input = takenInput.toString('latin1') || readBlock(0); ; input = readBlock(0)) {
      writeAll(1, converter.feed(input))
      if (converter.hasFailed || input === '') break
    }
  } catch (error) {
    if (errorCode(error) === 'EPIPE') return dieOfBrokenPipe()
    writeAll(2, `tr: ${describeError(error)}\n`)
    return 1
  }
  if (converter.hasFailed) writeAll(2, complaint)
  return converter.hasFailed ? 1 : 0
}
