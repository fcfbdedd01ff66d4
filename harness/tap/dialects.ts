// What one line of output means, in each dialect.
import type { NamedResult } from '../../reports/assemble.js'
import type { CaseStatus } from '../../reports/model.js'
import { readTestPoint, unescape, type TapGrammar } from './test-point.js'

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

const pointLine = /^(not )?ok(?:[ \t]+(\d+))?(?:[ \t]+(.*))?$/s
const planLine = /^(\d+)\.\.(\d+)\s*(?:#\s*(.*))?$/s
const bailOutLine = /^bail out!\s*(.*)$/is

export function readTapLine(line: string, grammar: TapGrammar): Line | undefined {
  const [point, not, id = '', text = ''] = pointLine.exec(line) ?? []
  if (point) return { type: 'point', ok: !not, id, result: readTestPoint(!not, text, grammar) }
  const [plan, first, last, comment = ''] = planLine.exec(line) ?? []
  if (plan) return { type: 'plan', first: Number(first), last: Number(last), comment: unescape(comment, grammar) }
  const [bailOut, reason = ''] = bailOutLine.exec(line) ?? []
  return bailOut ? { type: 'bail-out', reason: unescape(reason, grammar) } : undefined
}

const preTapPoint = /^\* +(ok|skip|FAIL|still broken|FIXED) (\d+):(?: (.*))?$/s
const preTapClosing = /^\* (?:passed all|failed \d+ among) (remaining )?(\d+) test\(s\)$/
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
    const [, word = '', id = '', name = ''] = preTapPoint.exec(line) ?? []
    const status = preTapStatuses[word]
    if (status) {
      if (status === 'todo') broken += 1
      const result = { name: name.trim(), status, ...(status === 'skip' && { missing: [] }) }
      return { type: 'point', ok: status !== 'fail' && status !== 'todo', id, result }
    }
    const [closing, leavesOutBroken, count] = preTapClosing.exec(line) ?? []
    if (closing) {
      return { type: 'plan', first: 1, last: Number(count) + (leavesOutBroken ? broken : 0), comment: lastRemark }
    }
    if (line.startsWith('* ')) lastRemark = line.slice(2)
    return undefined
  }
}
