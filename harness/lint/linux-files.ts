// Checks the files that a command reads, for those that only Linux has.
import type { Command } from 'unbash'
import { listLackedFiles } from '../../shims/systems/inventory.js'
import { objectToTool } from './objections.js'
import { hidesErrors } from './questions.js'
import { textOf, type Scope } from './scope.js'
import { nameTarget, type Argument } from './values.js'

const kernelFile = /^\/(?:proc|sys)\/\S+$/
const readsFiles = /^(?:\.|source|cat|cut|head|ls|readlink|realpath|sort|stat|tail|wc)$/
const takesScriptFirst = /^(?:awk|[ef]?grep|sed)$/

export function checkLinuxFiles(tool: string, args: readonly Argument[], command: Command, scope: Scope): void {
  const paths = [
    ...listOperands(tool, args),
    ...command.redirects.filter(each => each.operator === '<').map(nameTarget),
  ]
  // Whoever hides the error, or only asks whether a file holds a word, is ready for it to be missing.
  if (paths.length === 0 || hidesErrors.test(textOf(command, scope)) || onlyAsks(tool, args)) return
  for (const path of paths) {
    if (kernelFile.test(path)) objectToKernelFile(tool, command, scope)
    if (!path.startsWith('/etc/')) continue
    for (const platform of scope.file.platforms) {
      const layout = platform.target?.system.layout
      const lacked = layout && listLackedFiles(layout).find(entry => `${path}/`.startsWith(`${entry}/`))
      if (lacked && !isTestedFor(lacked, scope)) objectToTool(`${lacked}/absent`, tool, platform, command, scope)
    }
  }
}

function isTestedFor(path: string, { file }: Scope): boolean {
  return [...file.text.matchAll(/-[defrs] +["']?(\/etc\/\S+)/g)].some(([, tested]) => tested?.startsWith(path))
}

/** The shell finds nothing there either, so the rule holds wherever it does for cat. */
function objectToKernelFile(tool: string, command: Command, scope: Scope): void {
  const id = 'path/no-proc-or-sys'
  for (const platform of scope.file.platforms)
    if (platform.tools.get('cat')?.holding.includes(id)) objectToTool(id, tool, platform, command, scope)
}

function listOperands(tool: string, args: readonly Argument[]): string[] {
  const operands = args.map(({ text }) => text).filter(word => !word.startsWith('-'))
  if (takesScriptFirst.test(tool)) return operands.slice(1).slice(-1)
  return readsFiles.test(tool) ? operands : []
}

function onlyAsks(tool: string, args: readonly Argument[]): boolean {
  return tool.endsWith('grep') && args.some(({ text }) => /^-[a-z]*[qs]/i.test(text))
}
