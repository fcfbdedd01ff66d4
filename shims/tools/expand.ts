// expand and unexpand.
import type { Quirk } from '../quirk.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsdAndStrict } from '../where.js'
import { runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { localeQuirks, readsCharacters } from './shared/characters.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

const stopsQuirk: Quirk = {
  id: 'expand/stops-are-numbers',
  on: bsdAndStrict,
  isCertain: true,
  source: `${bsdSource('expand/expand.c')}; POSIX.1-2017, expand`,
  explanation: "{system}'s expand and unexpand take no + or / before a tab stop.",
  portable: 'List every stop.',
}

export const expand: ToolModel = {
  grammars: {
    macos: { short: 't:', source: textCmds('expand') },
    freebsd: { short: 't:', source: freebsdSource('expand') },
    solaris: { short: 't:', usageStatus: 2, source: 'OpenSolaris cmd/expand/expand.c' },
    posix: { short: 't:', source: 'POSIX expand' },
  },
  effects: { translated: 't' },
  quirks: [stopsQuirk, dashQuirk, ...localeQuirks],
  prepare: readOldStops,
  translate(call) {
    if (!readsCharacters(call)) return translate(call)
    return runBsdText(call, 'expand', { stops: readStops(call) }, takeDashAsFile(call.operands, call), localeQuirks)
  },
}

export const unexpand: ToolModel = {
  grammars: {
    macos: { short: 'at:', source: textCmds('unexpand') },
    freebsd: { short: 'at:', source: freebsdSource('unexpand') },
    solaris: { short: 'at:', usageStatus: 2, source: 'OpenSolaris cmd/expand/unexpand.c' },
    posix: { short: 'at:', source: 'POSIX unexpand' },
  },
  effects: { alike: 'a', translated: 't' },
  quirks: [stopsQuirk, dashQuirk],
  translate,
}

/** As in "expand -4". */
function readOldStops(args: string[], { system }: Context): string[] {
  const [first = '', ...rest] = args
  return system !== 'posix' && /^-\d/.test(first) ? [`-t${first.slice(1)}`, ...rest] : args
}

function translate(call: Call): string {
  const stops = readStops(call)
  const options = [...call.gnuOptions('t'), ...(stops.length > 0 ? ['-t', stops.join(',')] : [])]
  return runWith(call, options, takeDashAsFile(call.operands, call))
}

/** Only the last list counts, where GNU's tools join them. */
function readStops(call: Call): number[] {
  const list = call.value('t')
  if (list === undefined) return []
  if (/[+/]/.test(list)) refuseIf(call, stopsQuirk.id, 'bad tab stop spec')
  const stops = list.split(/[, \t]/).map(Number)
  const ascends = stops.every((stop, index) => Number.isInteger(stop) && stop > (stops[index - 1] ?? 0))
  if (!ascends) throw new Refusal('bad tab stop spec')
  return stops
}
