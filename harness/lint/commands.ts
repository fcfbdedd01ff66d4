// Checks one simple command, with the commands and the code that it runs.
import { basename } from 'node:path'
import type { Command } from 'unbash'
import { checkBuiltin } from './builtins.js'
import { listEmbedded } from './embedded.js'
import { checkLinuxFiles } from './linux-files.js'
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
/** They are exported already, or are a script's own. */
const needsNoExport = /^(?:HOME|IFS|LANG|PATH|SHELL|TERM|USER|_\w+)$/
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
      if (!findsBuiltins || !builtInEverywhere.has(name)) checkTool(name, args, command, scope)
      checkLinuxFiles(tool, args, command, scope)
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
  if (hasAssignment && functions.has(name) && name !== 'test_env') checkAssignmentsBefore(command, scope)
  // A function that is handed on by name, as in "impl=fast", may be called from there.
  const values = command.prefix.flatMap(part => (part.type === 'Assignment' ? [part.value] : []))
  for (const value of values)
    if (value.type === 'Word' && functions.has(value.value)) calls.push({ name: value.value, scope })
  noteSideEffects(command, words, scope)
}

/** macOS's sh keeps the value after the call. FreeBSD's does not export it, which only a program would notice. */
function checkAssignmentsBefore(command: Command, scope: Scope): void {
  const names = command.prefix.flatMap(part => (part.type === 'Assignment' ? [part.name] : []))
  const { text, ownTexts } = scope.file
  const isReadByShell = (name: string): boolean =>
    ownTexts.some(own => own.includes(`$${name}`) || own.includes(`\${${name}`)) && !/sh -\w*c /.test(text)
  const reachesReader = names.every(name => needsNoExport.test(name) || isReadByShell(name))
  const spared = [scope.isSubshell && 'macos', reachesReader && 'freebsd']
  const platforms = scope.file.platforms.filter(({ target, shell }) => shell || !spared.includes(target?.system.name))
  objectToShell('sh/assignment-before-function', command, scope, undefined, platforms)
}
