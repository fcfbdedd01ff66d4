// What one line of output means, in each dialect.
import type { NamedResult } from '../../reports/assemble.js'
import type { CaseStatus } from '../../reports/model.js'
import { readTestPoint, unescape, type Grammar } from './test-point.js'

export interface Point {
  type: 'point'
  ok: boolean
  id: string
  result: NamedResult
}

export type Line =
  Point | { type: 'plan'; first: number; last: number; comment: string } | { type: 'bail-out'; reason: string }

/** Answers undefined for a line that means nothing in the dialect. A dialect may remember earlier lines. */
export type TapDialect = (line: string) => Line | undefined

export function readTapLine(line: string, grammar: Grammar): Line | undefined {
  const [point, not, id = '', text = ''] = /^(not )?ok(?:[ \t]+(\d+))?(?:[ \t]+(.*))?$/s.exec(line) ?? []
  if (point) return { type: 'point', ok: !not, id, result: readTestPoint(!not, text, grammar) }
  const [plan, first, last, comment = ''] = /^(\d+)\.\.(\d+)\s*(?:#\s*(.*))?$/s.exec(line) ?? []
  if (plan) return { type: 'plan', first: Number(first), last: Number(last), comment: unescape(comment, grammar) }
  const [bailOut, reason = ''] = /^bail out!\s*(.*)$/is.exec(line) ?? []
  return bailOut ? { type: 'bail-out', reason: unescape(reason, grammar) } : undefined
}

const preTapStatuses: Record<string, CaseStatus> = {
  'ok': 'pass',
  'skip': 'skip',
  'FAIL': 'fail',
  'still broken': 'todo',
  'FIXED': 'fixed',
}

/** Git's library before it spoke TAP. Its closing line stands in for a plan. */
export function createPreTapDialect(): TapDialect {
  let broken = 0
  let lastRemark = ''
  return line => {
    const point = /^\* +(ok|skip|FAIL|still broken|FIXED) (\d+):(?: (.*))?$/s.exec(line)
    const status = preTapStatuses[point?.[1] ?? '']
    if (point && status) {
      if (status === 'todo') broken += 1
      const result = { name: point[3]?.trim() ?? '', status, ...(status === 'skip' && { missing: [] }) }
      return { type: 'point', ok: status !== 'fail' && status !== 'todo', id: point[2] ?? '', result }
    }
    const closing = /^\* (?:passed all|failed \d+ among) (remaining )?(\d+) test\(s\)$/.exec(line)
    if (closing)
      return { type: 'plan', first: 1, last: Number(closing[2]) + (closing[1] ? broken : 0), comment: lastRemark }
    if (line.startsWith('* ')) lastRemark = line.slice(2)
    return undefined
  }
}
