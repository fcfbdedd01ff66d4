// What BusyBox's applets lack, for lint. The busybox layer runs the real ones.
import { appletGrammars, appletSource, listLackedWords } from '../tools/applets/grammars.js'
import { appletQuirks, listRefusedValues } from '../tools/applets/quirks.js'
import type { QuirkText } from '../tools/catalogue.js'
import { adviseOnApplet } from '../tools/tool-models.js'
import { MissingValue, parseOptions, UnknownOption } from '../wrapper/options.js'
import { isKnown } from '../unknown.js'

const grammars = new Map(Object.entries(appletGrammars))

export function inspectApplet(tool: string, args: readonly string[]): string[] {
  const grammar = grammars.get(tool)
  if (!grammar) return listLackedWords(tool, args)
  try {
    return listRefusedValues(tool, parseOptions(args, grammar))
  } catch (error) {
    if (error instanceof UnknownOption) return isKnown(error.option) ? [error.idFor(tool)] : []
    if (error instanceof MissingValue) return []
    throw error
  }
}

export function describeAppletQuirk(id: string): QuirkText {
  const [tool = '', option] = id.split(/\/no-(.*)/s)
  const { explanation, portable, source } = appletQuirks.find(quirk => quirk.id === id) ?? {
    source: appletSource,
    explanation: `{system}'s ${tool} has no -${option}.`,
    portable: adviseOnApplet(tool, `-${option}`),
  }
  return { explanation: explanation.replace('{system}', 'BusyBox'), portable, source }
}
