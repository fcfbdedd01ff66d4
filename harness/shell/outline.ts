// What a script does at its top level, which tells a library from a test, and a framework's test from a plain one.
import { parse } from 'unbash'

export interface Outline {
  functions: string[]
  /** The script without its functions. */
  topLevel: string
  /** Run by itself, it would define things and test nothing. */
  onlyDefines: boolean
}

type Statement = ReturnType<typeof parse>['commands'][number]

const declarations = new Set(['export', 'readonly', 'declare', 'typeset', 'set', 'shopt', 'unset', 'alias'])
const loaders = new Set(['.', 'source', 'load'])
// Any but arithmetic, and those that only work out a path.
const substitutionThatMayFail = /\$\((?!\(|dirname|cd |pwd|realpath|readlink)|`/

export function outlineScript(text: string): Outline {
  const statements = parse(text).commands
  const others = statements.filter(({ command }) => command.type !== 'Function')
  const firstFunction = statements.findIndex(({ command }) => command.type === 'Function')
  // A script that is loaded after the functions, or that is all there is, may well run the tests.
  const isPreparation = (statement: Statement, index: number): boolean =>
    statement.command.type === 'Function' || isDeclaration(statement) || (index < firstFunction && isLoading(statement))
  return {
    functions: statements.flatMap(({ command }) => (command.type === 'Function' ? [command.name.value] : [])),
    topLevel: others.map(({ pos, end }) => text.slice(pos, end)).join('\n'),
    onlyDefines: statements.every(isPreparation),
  }
}

function isDeclaration({ command }: Statement): boolean {
  if (command.type !== 'Command') return false
  // Under "set -e", an assignment from a command is a check.
  return command.name ? declarations.has(command.name.value) : !command.prefix.some(isCheckedAssignment)
}

function isCheckedAssignment(word: { type: string; text?: string }): boolean {
  return word.type === 'Assignment' && substitutionThatMayFail.test(word.text ?? '')
}

function isLoading({ command }: Statement): boolean {
  return command.type === 'Command' && loaders.has(command.name?.value ?? '')
}
