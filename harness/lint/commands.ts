// Checks one simple command, with the commands and the code that it runs.
import { basename } from 'node:path'
import type { Command } from 'unbash'
import { checkBuiltin } from './builtins.js'
import { listEmbedded } from './embedded.js'
import { objectToShell } from './objections.js'
import { checkStreams, type Neighbours } from './output.js'
import { noteSideEffects } from './side-effects.js'
import type { Scope } from './scope.js'
import { checkInterpreter } from './script-kind.js'
import { checkTool, nameTool } from './tools.js'
import { readArgument } from './values.js'
import { listInnerCommands, type InnerCommand } from './inner-commands.js'

/** Every shell has its own, so only a call by path, or through env or xargs, reaches the program. */
const builtInEverywhere = new Set(['echo', 'printf'])
const perlPath = /^"?\$\{?PERL_PATH\}?"?$/

export function checkCommand(
  command: Command,
  neighbours: Neighbours,
  scope: Scope,
  walkCode: (scope: Scope) => void,
): void {
  const { functions, calls } = scope.file
  const words = command.name ? [command.name, ...command.args].map(word => readArgument(word, scope)) : []

  function check({ words: [first, ...args], usesShell }: InnerCommand): void {
    if (!first) return
    const name = perlPath.test(first.span.text) ? 'perl' : first.text
    const tool = nameTool(name)
    if (usesShell && functions.has(name)) {
      calls.push({ name, scope })
    } else {
      if ((name === '.' || name === 'source') && args[0]) calls.push({ name: basename(args[0].text), scope })
      if (usesShell) checkBuiltin(name, args, command, scope)
      if (!usesShell || !builtInEverywhere.has(name)) checkTool(name, args, command, scope)
    }
    if (!functions.has(name) || name === 'test_cmp' || name === 'assert_equal')
      checkStreams(tool, args, command, neighbours, scope)
    for (const inner of listEmbedded(name, args, command, scope)) {
      checkInterpreter(inner)
      if (inner.dialect !== 'other') walkCode(inner)
    }
    listInnerCommands(tool, args).forEach(check)
  }

  check({ words, usesShell: true })
  const name = words[0]?.text ?? ''
  const hasAssignment = command.prefix.some(part => part.type === 'Assignment')
  if (hasAssignment && functions.has(name) && name !== 'test_env')
    objectToShell('sh/assignment-before-function', command, scope)
  noteSideEffects(command, words, scope)
}
