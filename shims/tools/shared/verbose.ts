// The option -v of the tools that make and remove files.
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import { joinWords, runThroughSed, runTool } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'

export const terseQuirk: Quirk = {
  id: 'verbose/names-only',
  on: bsd,
  source: bsdSource('cp, mv, ln, rm and mkdir'),
  explanation: "With -v, {system}'s cp, mv, ln, rm and mkdir print bare names, with no words or quotes.",
  portable: 'Do not read what -v prints.',
}

const stripWordsAndQuotes = "s/^[^']*'//; s/'$//; s/' ([-=]>) '/ \\1 /"

export function runTersely(call: Call, options = call.gnuOptions(), operands = call.operands): string {
  const words = joinWords(call, options, operands)
  return call.has('v') && call.shows(terseQuirk.id)
    ? runThroughSed(call, stripWordsAndQuotes, words)
    : runTool(call, words)
}
