// How a piece of code ends: by going on, by leaving, or by giving up.
import type { SyntaxNode } from 'unbash'

const leaving = /^(?:exit|return|exec|continue|break|test_done|skip\w*|die|bail\w*)$/i
const failing = /^(?:false|die|fail\w*|error|err|fatal|abort|BUG|bail\w*|test_failure)$/i

export function leaves(node: SyntaxNode | undefined): boolean {
  const name = findLastCommand(node)?.name
  return name !== undefined && (leaving.test(name) || failing.test(name))
}

export function returns(node: SyntaxNode): boolean {
  return findLastCommand(node)?.name === 'return'
}

/** After ||, such a command only reports the failure: it is no fallback. */
export function givesUp(node: SyntaxNode): boolean {
  const { name = '', status } = findLastCommand(node) ?? {}
  return failing.test(name) || (/^(?:exit|return)$/.test(name) && status !== '0' && status !== '77')
}

/** After a condition that held, such a command leaves because the work is done. */
export function finishes(node: SyntaxNode): boolean {
  const { name = '', status = '0' } = findLastCommand(node) ?? {}
  return name === 'exec' || (/^(?:exit|return|continue)$/.test(name) && /^(?:0|\$\?)$/.test(status))
}

function findLastCommand(node: SyntaxNode | undefined): { name?: string; status?: string } | undefined {
  switch (node?.type) {
    case 'Command':
      return { name: node.name?.value, status: node.args[0]?.text }
    case 'Statement':
    case 'Redirected':
      return findLastCommand(node.command)
    case 'BraceGroup':
    case 'Subshell':
      return findLastCommand(node.body)
    case 'CompoundList':
    case 'AndOr':
      return findLastCommand(node.commands.at(-1))
    default:
      return undefined
  }
}
