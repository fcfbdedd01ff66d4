// What is simulated on a system: its tools, and the differences with their explanations.
import type { Quirk } from '../quirk.js'
import { bsdSource } from '../systems/sources.js'
import { listAbsent } from '../systems/inventory.js'
import { holdsOn, labelTarget, type Target } from '../systems/systems.js'
import { everywhere } from '../where.js'
import { findGrammar, type Grammar } from '../wrapper/grammar.js'
import type { ToolModel } from '../wrapper/model.js'
import { describeAbsence, notInBin, tmpIsALink } from './absent-tools.js'
import { appletQuirks } from './applets/quirks.js'
import { bashQuirks } from './bash.js'
import { adviseOnApplet, findToolModel, listModels, toolModels } from './tool-models.js'

export interface SimulatedTool {
  tool: string
  model: ToolModel
  grammar: Grammar | undefined
  /** The ids of its quirks that hold. */
  holding: string[]
}

export type QuirkText = Pick<Quirk, 'explanation' | 'portable' | 'source'>

const getoptQuirk: Quirk = {
  id: 'getopt/stops-at-operand',
  on: everywhere,
  isCertain: true,
  source: `${bsdSource('getopt.c')}; POSIX.1-2017, Utility Conventions`,
  explanation: "Most of {system}'s tools take whatever follows the first operand as operands too.",
  portable: 'Put the options first.',
}
export const echoQuirk: Quirk = {
  id: 'sh/echo-takes-no-options',
  on: { macos: '*' },
  source: 'git/git@6ecfd91df5',
  explanation: "In {system}'s sh, echo prints -n and -e as text, and reads backslashes.",
  portable: 'Use printf.',
}

const toolQuirks = [...toolModels.values()].flatMap(({ quirks = [] }) => quirks)

export const allQuirks: readonly Quirk[] = [
  ...new Set([getoptQuirk, echoQuirk, notInBin, tmpIsALink, ...bashQuirks, ...appletQuirks, ...toolQuirks]),
].sort((a, b) => (a.id < b.id ? -1 : 1))

export function listSimulatedTools(target: Target): SimulatedTool[] {
  const absent = listAbsent(target).map(({ tool }) => tool)
  return [...listModels(target.system.name)].flatMap(([tool, model]) => {
    const grammar = findGrammar(model.grammars, target)
    const isSimulated = grammar !== undefined || model.readsOwnArguments?.includes(target.system.name)
    if (!isSimulated || absent.includes(tool)) return []
    const holding = [getoptQuirk, ...(model.quirks ?? [])].filter(({ on }) => holdsOn(on, target)).map(({ id }) => id)
    return [{ tool, model, grammar, holding }]
  })
}

export function findQuirk(id: string): Quirk | undefined {
  return allQuirks.find(quirk => quirk.id === id)
}

/** An id that is not listed is that of a refused option or an absent tool, which always changes the outcome. */
export function isCertainQuirk(id: string): boolean {
  const quirk = findQuirk(id)
  return quirk === undefined || quirk.isCertain === true
}

export function wordQuirk({ explanation, portable, source }: Quirk, target: Target): QuirkText {
  return { explanation: explanation.replaceAll('{system}', labelTarget(target)), portable, source }
}

/** Beside the listed quirks, TOOL/no-X says that a tool lacks the option -X, and TOOL/absent that it is not there. */
export function describeQuirk(id: string, target: Target): QuirkText | undefined {
  const listed = findQuirk(id)
  if (listed) return wordQuirk(listed, target)
  const absent = /^(.+)\/absent$/.exec(id)?.[1]
  return absent === undefined ? describeLackedOption(id, target) : describeAbsence(absent, target)
}

function describeLackedOption(id: string, target: Target): QuirkText | undefined {
  const [, tool = '', name] = /^([\w-]+)\/no-(.+)$/s.exec(id) ?? []
  const { grammars, sourceOfSyntax, insteadOf } = findToolModel(tool, target.system.name)
  const source = sourceOfSyntax?.(target.system.name) ?? findGrammar(grammars, target)?.source
  if (name === undefined || source === undefined) return undefined
  const option = `-${name}`
  return {
    explanation: `${labelTarget(target)}'s ${tool} has no ${option}.`,
    portable: insteadOf?.[option] ?? adviseInGeneral(tool, option, target),
    source,
  }
}

function adviseInGeneral(tool: string, option: string, { system }: Target): string {
  if (system.name === 'alpine') return adviseOnApplet(tool, option)
  if (option.startsWith('--')) return 'Use the short option, if there is one.'
  if (system.name === 'solaris') return 'Do without it, or put /usr/xpg4/bin first on PATH there.'
  return `Keep to the options that POSIX gives ${tool}.`
}
