// The guard that one statement puts on those after it.
import type { AndOr, Command, If, SyntaxNode } from 'unbash'
import { finishes, leaves, returns } from './endings.js'
import { listWords, readCondition, readEarlyExit, tellsPlatformsApart } from './guards.js'
import { looksForProgram } from './questions.js'
import { textOf, type Guard, type Scope } from './scope.js'

const skipsByCondition = /^(?:skip_(?:all_)?(?:unless|if|on)|Skip$)/
const runsEverywhere = /^(?:awk|curl|docker|find|git|gpg|grep|jq|node|openssl|perl|python3?|ruby|sed|ssh|tar|wget)$/
const replacesTool = /^(?:\w+::)?(?:fake|[Mm]ock|spy|stub)$/
const isNegated = /^(?:! |(?:test|\[\[?) (?:! |-z ))/

export function guardWhatFollows(node: SyntaxNode, scope: Scope): Guard | undefined {
  switch (node.type) {
    case 'AndOr':
      return leaves(node) ? readList(node, scope) : undefined
    case 'If':
      return readIf(node, scope)
    case 'Case':
      return node.items.some(({ body }) => leaves(body)) && isPlatformCase(node, scope)
        ? { coversAll: true }
        : undefined
    case 'Command':
      return readCall(node, scope)
    default:
      return undefined
  }
}

export function isPlatformCase({ word, items }: SyntaxNode & { type: 'Case' }, scope: Scope): boolean {
  const words = [word, ...items.flatMap(({ pattern }) => pattern)]
  return tellsPlatformsApart(words.map(({ text }) => text).join(' '), scope)
}

function readList(node: AndOr, scope: Scope): Guard | undefined {
  const condition = textOf({ pos: node.pos, end: node.commands.at(-1)?.pos ?? node.end }, scope)
  const isDone = node.operators.at(-1) === '&&' && finishes(node)
  return { ...readExit(condition, isDone, scope), optional: listOptional(condition, node) }
}

function readIf(node: If, scope: Scope): Guard | undefined {
  const branches = [node, ...node.elif]
  if (![...branches.map(({ then }) => then), node.else].some(leaves)) return undefined
  const condition = branches.map(({ clause }) => textOf(clause, scope)).join('; ')
  return { ...readExit(condition, finishes(node.then), scope), optional: listOptional(condition, node.then) }
}

/** A script that ends without a program needs it on every system. One that only returns can do without. */
function listOptional(condition: string, ending: SyntaxNode): string[] | undefined {
  if (!returns(ending) || !looksForProgram.test(condition)) return undefined
  return listWords(condition).filter(word => !runsEverywhere.test(word))
}

/** After "found it, and done", the rest is the other branch. */
function readExit(condition: string, isDone: boolean, scope: Scope): Guard | undefined {
  const isOtherBranch = isDone && !isNegated.test(condition)
  return isOtherBranch ? readCondition(condition, scope) : readEarlyExit(condition, scope)
}

function readCall(node: Command, scope: Scope): Guard | undefined {
  const name = node.name?.value ?? ''
  if (skipsByCondition.test(name) || scope.file.gates.has(name)) return { coversAll: true }
  if (replacesTool.test(name) && node.args[0]) return { probed: [node.args[0].text] }
  return name.startsWith('require') ? readEarlyExit(textOf(node, scope), scope) : undefined
}

/** Whether a function's body ends the script, or skips the case, on some platforms. */
export function isGate(body: SyntaxNode, scope: Scope): boolean {
  if (body.type !== 'BraceGroup') return false
  return body.body.commands.some(
    ({ command }) =>
      /\b(?:exit|skip\w*|die|error|fatal|abort)\b/i.test(textOf(command, scope)) &&
      guardWhatFollows(command, scope)?.coversAll === true &&
      !/\besac\b/.test(textOf(command, scope)),
  )
}
