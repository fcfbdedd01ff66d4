// The operand "-", in the tools where BSD gives it no meaning.
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'

export const dashQuirk: Quirk = {
  id: 'operand/dash-is-a-file',
  on: bsd,
  isCertain: true,
  source: bsdSource('head, sed and wc'),
  explanation: "{system}'s head, sed and wc take - as a file's name.",
  portable: 'Give no operand, or /dev/stdin.',
}

export function takeDashAsFile(files: readonly string[], context: Context): string[] {
  return files.map(file => (file === '-' && context.shows(dashQuirk.id) ? './-' : file))
}
