// The operand "-", in the tools where BSD gives it no meaning.
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'

export const dashQuirk: Quirk = {
  id: 'operand/dash-is-a-file',
  on: bsd,
  isCertain: true,
  source: bsdSource('cksum, column, expand, fmt, fold, head, hexdump, rev, sed, tail and wc'),
  explanation: "Many of {system}'s tools take - as a file's name, among them head, tail, sed, wc and od.",
  portable: 'Give no operand, or /dev/stdin.',
}

export function takeDashAsFile(files: readonly string[], context: Context): string[] {
  return files.map(file => (file === '-' && context.shows(dashQuirk.id) ? './-' : file))
}
