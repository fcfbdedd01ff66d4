// The operand "-", in the tools where BSD gives it no meaning.
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { everyBsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'

export const dashQuirk: Quirk = {
  id: 'operand/dash-is-a-file',
  on: everyBsd,
  isCertain: true,
  source: `${bsdSource('cksum, column, expand, fmt, fold, head, hexdump, rev, sed, tail and wc')}; OpenBSD of 2022 and NetBSD 10.1, head, tail, wc and hexdump`,
  explanation: "Many of {system}'s tools take - as a file's name, among them head, tail, sed, wc and od.",
  portable: 'Give no operand, or /dev/stdin.',
}

export function takeDashAsFile(files: readonly string[], context: Context): string[] {
  return files.map(file => (file === '-' && context.shows(dashQuirk.id) ? './-' : file))
}
