// Notes what a command leaves behind for later ones.
import type { Assignment, Command } from 'unbash'
import { isKnown, unknown } from '../../shims/unknown.js'
import { isDetector } from './guards.js'
import type { Scope } from './scope.js'
import { readShellOptions } from './shell-options.js'
import { isSetOnce, nameTarget, predictOutput, readParts, type Argument } from './values.js'

const loneSubstitution = /^"?(?:\$\(|`)([\w-]+)[^|;&\n()`]*[)`]"?$/

export function noteSideEffects(command: Command, [first, ...args]: readonly Argument[], scope: Scope): void {
  const { shell } = scope
  const name = first?.text
  for (const part of name === undefined ? command.prefix : command.args)
    if (part.type === 'Assignment') rememberAssignment(part, scope)
  if (name === 'read') for (const { text } of args) shell.variables.delete(text)
  // A file that is loaded may set any variable anew, as one of settings does.
  if (name === '.' || name === 'source') shell.variables.clear()
  if (name === 'mkdir') for (const { text } of args) if (isKnown(text)) shell.folders.add(text)
  if (name === 'set') Object.assign(shell, readShellOptions(args.map(({ text }) => text)))
  if (name === 'trap' && args.at(-1)?.text === 'ERR')
    shell.trapsErrors = args.length > 1 && !/^-?$/.test(args[0]?.text ?? '')
  if (name === 'unset' && args.some(({ text }) => text === 'IFS')) shell.splitsWithoutSpace = false
  rememberFiles(command, name, args, scope)
}

function rememberAssignment({ name, value, append, index }: Assignment, scope: Scope): void {
  const { shell, file, guard } = scope
  if (value.type === 'ArrayValue') {
    if (value.elements.length === 0 && isSetOnce(name, shell) && !shell.text.includes(`\${#${name}[`))
      shell.emptyArrays.add(name)
    return
  }
  // A plain value, set only where a probe has led, holds that probe's answer.
  const followsProbe = (guard.coversAll || guard.probed?.length) && scope.isConditional
  const isAnswer = followsProbe && scope.caseName === undefined && !value.text.includes('$')
  if (isAnswer || isDetector(value.text, scope)) file.detectors.add(`$${name}`)
  const { text, paddedBy } = readParts(value.parts, value.value, scope)
  if (name === 'IFS') shell.splitsWithoutSpace = isKnown(text) && /^[^ ]+$/.test(text)
  const setsWhole = !append && !index
  const isSure = setsWhole && !scope.isConditional && text !== unknown && isSetOnce(name, shell)
  // An integer variable drops the blanks.
  const staysText = paddedBy !== undefined && !/\b(?:declare|local|typeset) -\w*i/.test(shell.text)
  const emptyOn = listPlatformsWithoutOutput(name, value.text, scope)
  shell.variables.set(name, { text: isSure ? text : unknown, paddedBy: staysText ? paddedBy : undefined, emptyOn })
}

/** Where a variable stays empty, because its only value is the output of a program that is absent. */
function listPlatformsWithoutOutput(name: string, value: string, { file, shell }: Scope): string[] | undefined {
  const program = loneSubstitution.exec(value)?.[1] ?? ''
  const lacking = file.functions.has(program) ? [] : file.platforms.filter(({ absent }) => absent.has(program))
  return lacking.length > 0 && isSetOnce(name, shell) ? lacking.map(platform => platform.name) : undefined
}

function rememberFiles(command: Command, name: string | undefined, args: readonly Argument[], scope: Scope): void {
  const { files } = scope.shell
  const writes = command.redirects.filter(({ operator }) => operator.includes('>'))
  const output = writes.length > 0 ? predictOutput(command, scope) : undefined
  if (name === 'cd') files.clear()
  // Any command that names a file may change it.
  for (const { text } of args) files.delete(text)
  for (const redirect of writes) {
    if (output && redirect.operator === '>' && !redirect.descriptor)
      files.set(nameTarget(redirect), { ...output, code: scope.code })
    else files.delete(nameTarget(redirect))
  }
}
