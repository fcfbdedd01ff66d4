// What one line of output means, in each dialect.
import type { NamedResult } from '../../reports/assemble.js'
import type { CaseStatus } from '../../reports/model.js'
import { readTestPoint, type Grammar } from './test-point.js'

export type Line =
  | { type: 'point', ok: boolean, id: string, result: NamedResult }
  | { type: 'plan', first: number, last: number, comment: string }
  | { type: 'bail-out', reason: string }

/** Answers undefined for a line that means nothing in the dialect. A dialect may remember earlier lines. */
export type Dialect = (line: string) => Line | undefined

export function createTapDialect(initialGrammar: Grammar): Dialect {
  let grammar = initialGrammar
  return line => {
    const point = /^(not )?ok(?:[ \t]+(\d+))?(?:[ \t]+(.*))?$/s.exec(line)
    if (point) return { type: 'point', ok: !point[1], id: point[2] ?? '', result: readTestPoint(!point[1], point[3] ?? '', grammar) }
    const plan = /^(\d+)\.\.(\d+)\s*(?:#\s*(.*))?$/s.exec(line)
    if (plan) return { type: 'plan', first: Number(plan[1]), last: Number(plan[2]), comment: plan[3] ?? '' }
    const bailOut = /^bail out!\s*(.*)$/is.exec(line)
    if (bailOut) return { type: 'bail-out', reason: bailOut[1] ?? '' }
    if (line === 'TAP version 14') grammar = { ...grammar, escapesBackslash: true }
    return undefined
  }
}

const preTapStatuses: Record<string, CaseStatus> = { 'ok': 'pass', 'skip': 'skip', 'FAIL': 'fail', 'still broken': 'todo', 'FIXED': 'fixed' }

/** Git's library before it spoke TAP. Its closing line stands in for a plan. */
export function createPreTapDialect(): Dialect {
  let broken = 0
  let lastRemark = ''
  return line => {
    const point = /^\* +(ok|skip|FAIL|still broken|FIXED) (\d+):(?: (.*))?$/s.exec(line)
    const status = preTapStatuses[point?.[1] ?? '']
    if (point && status) {
      if (status === 'todo') broken += 1
      const result = { name: point[3]?.trim() ?? '', status, ...status === 'skip' && { missing: [] } }
      return { type: 'point', ok: status !== 'fail' && status !== 'todo', id: point[2] ?? '', result }
    }
    const closing = /^\* (?:passed all|failed \d+ among) (remaining )?(\d+) test\(s\)$/.exec(line)
    if (closing) return { type: 'plan', first: 1, last: Number(closing[2]) + (closing[1] ? broken : 0), comment: lastRemark }
    if (line.startsWith('* ')) lastRemark = line.slice(2)
    return undefined
  }
}
