// Tells where an array or the arguments may well be empty under set -u.
import type { Statement, SyntaxNode } from 'unbash'
import { readCondition } from './guards.js'
import { isTestCommand } from './questions.js'
import { textOf, type Scope } from './scope.js'
import { countSettings } from './values.js'
import type { Site } from './old-bash-site.js'

const mayLeave = /\b(?:exit|return|continue|break|die|fail|abort|error|usage)\b/
const readsArguments = /\$\{?#[}\s")]|\$\{?1\b|\$\{?[@*]:?[-+]|-[nz] "\$\{?[@*]|\bset --/
const loopsOverArguments = /^(?:while .*(?:\$#|\bgetopts\b)|for \w+(?: in "\$@")?\s*(?:;|\n))/
const flag = /^(?:! )?(?:"?\$\{?\w+\}?"?)[\s;]*$/
const chooses = /^(?:If|Case|While|For|Function)$/

export function mayBeEmptyArray(site: Site): boolean {
  const { shell } = site.scope
  const name = /\w+/.exec(site.text)?.[0] ?? ''
  if (!shell.refusesUnset) return false
  if (shell.emptyArrays.has(name)) return true
  const isChecked = new RegExp(String.raw`\$\{#${name}\b|-[nz] "?\$\{?${name}\b`).test(shell.text)
  return !isChecked && mayStayEmpty(name, site)
}

/** Nothing has looked at the arguments, which belong to the script or to a function that is called with none. */
export function mayHaveNoArguments(site: Site): boolean {
  const { shell, code } = site.scope
  if (!shell.refusesUnset || !code.isFile) return false
  const definition = site.find('Function')
  if (isChosen(site.path.slice(definition ? site.path.indexOf(definition) + 1 : 0), site)) return false
  if (definition) {
    const isCalledBare = code.text.split('\n').some(line => line.trim() === definition.name.text)
    return isCalledBare && !readsArguments.test(code.text.slice(definition.pos, site.difference.pos))
  }
  const earlier = listStatements(site.path[0]).filter(({ pos }) => pos <= site.difference.pos)
  return !earlier.some(({ command }) => command.type !== 'Function' && readsArguments.test(textOf(command, site.scope)))
}

/** It starts out empty in the same list of commands, and all that adds to it on the way here may be passed over. */
function mayStayEmpty(name: string, site: Site): boolean {
  const { scope, path, difference } = site
  const startsEmpty = new RegExp(
    String.raw`^(?:(?:local|declare)(?: -a)? )?${name}=\(\s*\)|^(?:local|declare) -a ${name}\s*;?$`,
  )
  for (const [depth, list] of [...path.entries()].reverse()) {
    const earlier = listStatements(list).filter(({ end }) => end <= difference.pos)
    const start = earlier.findLast(statement => startsEmpty.test(textOf(statement, scope)))
    if (!start) continue
    const steps = earlier.slice(earlier.indexOf(start) + 1)
    const onTheWay = textOf({ pos: start.pos, end: earlier.at(-1)?.end ?? start.end }, scope)
    const isSetElsewhere = countSettings(name, scope.shell.text) > countSettings(name, onTheWay)
    const isOpenToOthers = isSetElsewhere || (scope.file.isPartOfMore && name === name.toUpperCase())
    return (
      !isOpenToOthers && !isChosen(path.slice(depth), site) && steps.every(step => mayAddNothing(name, step, scope))
    )
  }
  return false
}

function mayAddNothing(name: string, { command }: Statement, scope: Scope): boolean {
  const sets = (node: SyntaxNode | undefined): boolean =>
    node !== undefined && countSettings(name, textOf(node, scope)) > 0
  // A probe of the system may always succeed there.
  const isOpen = (condition: SyntaxNode | undefined): boolean => {
    const asked = condition ? textOf(condition, scope) : ''
    return !sets(condition) && (isTestCommand(asked) || flag.test(asked)) && !readCondition(asked, scope)
  }
  const text = textOf(command, scope)
  if (loopsOverArguments.test(text)) return !sets(command) || /\bcase\b/.test(text)
  // What leaves may do so just when the array is empty.
  if (mayLeave.test(text)) return false
  if (command.type === 'If' && !command.else && command.elif.length === 0)
    return !sets(command) || isOpen(command.clause)
  if (command.type === 'AndOr' && command.commands.length === 2) return !sets(command) || isOpen(command.commands[0])
  return !sets(command)
}

/** Whether a condition leads here, which may be one that holds only when there are elements. */
function isChosen(path: readonly SyntaxNode[], { difference }: Site): boolean {
  return path.some(node => {
    if (node.type === 'AndOr') return difference.pos >= (node.commands[0]?.end ?? 0)
    if (node.type === 'For') return difference.pos >= node.body.pos
    return node.type === 'If' ? difference.pos >= node.clause.end : chooses.test(node.type)
  })
}

function listStatements(node: SyntaxNode | undefined): readonly Statement[] {
  return node?.type === 'Script' || node?.type === 'CompoundList' ? node.commands : []
}
