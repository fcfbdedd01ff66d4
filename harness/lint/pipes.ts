// What the start of a pipeline says of the commands that read from it.
import type { SyntaxNode } from 'unbash'
import { textOf, type Guard, type Scope } from './scope.js'

const passesTextOn = /^(?:cut|head|sort|tail|uniq)\s/
const printsFigures = /^(?:uptime|wc(?: -\w+)*(?: *<.*)?|[ef]?grep -\w*c\w* \S+)$/
const echoesVariable = /^echo "?\$\{?(\w+)\}?"?$/
const escapesMoreThanTabs = /\\[nrxafvcdo]/

/** The guard on one command of a pipeline. */
export function readPipeGuard(commands: readonly SyntaxNode[], index: number, scope: Scope): Guard | undefined {
  if (index === 0) return undefined
  const earlier = commands.slice(0, index).map(command => textOf(command, scope).trim())
  const [program = ''] = earlier[0]?.split(/\s/, 1) ?? []
  const source = earlier.findLast(text => !passesTextOn.test(text)) ?? ''
  const reader = textOf(commands[index] as SyntaxNode, scope)
  // Figures hold neither a tab nor a "t", so [ \t] matches the same either way.
  const ignoresTabs = reader.includes('\\t') && !escapesMoreThanTabs.test(reader) && givesFigures(source, scope)
  return {
    coversPrograms: scope.guard.optional?.includes(program),
    harmless: ignoresTabs ? ['sed/no-escapes-in-brackets'] : undefined,
  }
}

function givesFigures(command: string, { shell }: Scope): boolean {
  const variable = echoesVariable.exec(command)?.[1]
  if (variable === undefined) return printsFigures.test(command)
  return new RegExp(`\\$\\{?${variable}\\}?"? -(?:eq|ne|[lg][te]) `).test(shell.text)
}
