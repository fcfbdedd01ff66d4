// What is simulated on a system: its tools, and the differences with their explanations.
import { findGrammar, holdsOn, labelTarget, listAbsent, type Target } from '../systems/systems.js'
import type { Quirk } from '../quirk.js'
import type { Grammar } from '../systems/system.js'
import type { ToolModel } from '../wrapper/model.js'
import { adviceById } from './advice.js'
import { findSyntax } from './find-facts.js'
import { toolModels } from './tool-models.js'
import { bsdSource, everywhere } from './where.js'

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

export const allQuirks: readonly Quirk[] = [
  ...new Map(
    [getoptQuirk, echoQuirk, ...Object.values(toolModels).flatMap(({ quirks = [] }) => quirks)].map(quirk => [
      quirk.id,
      quirk,
    ]),
  ).values(),
].sort((a, b) => (a.id < b.id ? -1 : 1))

export function listSimulatedTools(target: Target): SimulatedTool[] {
  const absent = listAbsent(target).map(({ tool }) => tool)
  const names = new Set([...Object.keys(toolModels), ...Object.keys(target.system.grammars)])
  return [...names]
    .sort()
    .filter(tool => !absent.includes(tool))
    .flatMap(tool => {
      const model = toolModels[tool] ?? {}
      const grammar = findToolGrammar(tool, target)
      const holding = [getoptQuirk, ...(model.quirks ?? [])].filter(({ on }) => holdsOn(on, target)).map(({ id }) => id)
      return grammar || model.readsOwnArguments?.includes(target.system.name) ? [{ tool, model, grammar, holding }] : []
    })
}

export function wordQuirk({ explanation, portable, source }: Quirk, target: Target): QuirkText {
  return { explanation: explanation.replaceAll('{system}', labelTarget(target)), portable, source }
}

/** Beside the listed quirks, TOOL/no-X says that a grammar lacks the option -X, and TOOL/absent that the system lacks the tool. */
export function describeQuirk(id: string, target: Target): QuirkText | undefined {
  const label = labelTarget(target)
  const listed = allQuirks.find(quirk => quirk.id === id)
  if (listed) return wordQuirk(listed, target)

  const absence = listAbsent(target).find(({ tool }) => `${tool}/absent` === id)
  if (absence)
    return {
      explanation: `${label} has no ${absence.tool}.`,
      portable: adviceById[id] ?? 'Guard the case with a prerequisite, or do without.',
      source: absence.source,
    }

  const [, tool = '', option] = /^(\w+)\/no-(.+)$/s.exec(id) ?? []
  const source = tool === 'find' ? findSyntax[target.system.name].source : findToolGrammar(tool, target)?.source
  if (option === undefined || source === undefined) return undefined
  const usualAdvice = option.startsWith('-')
    ? 'Use the short option, if there is one.'
    : target.system.name === 'solaris'
      ? 'Do without it, or put /usr/xpg4/bin first on PATH there.'
      : `Keep to the options that POSIX gives ${tool}.`
  return { explanation: `${label}'s ${tool} has no -${option}.`, portable: adviceById[id] ?? usualAdvice, source }
}

function findToolGrammar(tool: string, target: Target): Grammar | undefined {
  return findGrammar(tool, target) ?? findGrammar(toolModels[tool]?.grammarOf ?? tool, target)
}
