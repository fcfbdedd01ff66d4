// Checks one simple command, with the commands and the code that it runs.
import { basename } from 'node:path'
import type { Command } from 'unbash'
import { checkBuiltin } from './builtins.js'
import { checkAssignmentsBefore } from './call-assignments.js'
import { listEmbedded } from './embedded.js'
import { checkLinuxFiles } from './linux-files.js'
import { checkValues } from './old-bash.js'
import { checkStreams, type Neighbours } from './output.js'
import { noteSideEffects } from './side-effects.js'
import type { Scope } from './scope.js'
import { checkInterpreter } from './script-kind.js'
import { checkTool, nameTool } from './tools.js'
import { checkUutils } from './uutils.js'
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

  function check({ words: [first, ...args], usesShell, findsBuiltins = usesShell }: InnerCommand): void {
    if (!first) return
    const name = perlPath.test(first.span.text) ? 'perl' : first.text
    const tool = nameTool(name)
    if (usesShell) calls.push({ name, scope })
    if (!usesShell || !functions.has(name)) {
      if ((name === '.' || name === 'source') && args[0]) calls.push({ name: basename(args[0].text), scope })
      if (usesShell) checkBuiltin(name, args, command, scope)
      if (usesShell) checkValues(name, args, command, scope)
      if (!findsBuiltins || !builtInEverywhere.has(name)) checkTool(name, args, command, scope)
      checkLinuxFiles(tool, args, command, scope)
      checkUutils(tool, args, command, scope)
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
  if (functions.has(name) && name !== 'test_env') checkAssignmentsBefore(command, scope)
  // A function that is handed on by name, as in "impl=fast", may be called from there.
  const values = command.prefix.flatMap(part => (part.type === 'Assignment' ? [part.value] : []))
  for (const value of values)
    if (value.type === 'Word' && functions.has(value.value)) calls.push({ name: value.value, scope })
  noteSideEffects(command, words, scope)
}
