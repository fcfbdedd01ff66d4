// The page's numbers, marks and recurring phrases. Every status has a mark and a word, so colour only repeats them.
import { labelPlatform, type CaseStatus, type Report, type RunStatus } from '../../../model.js'

export const marks: Readonly<Record<CaseStatus | RunStatus | 'some' | 'flaky', string>> = {
  pass: '✓',
  some: '◐',
  flaky: '≈',
  skip: '○',
  fail: '✗',
  error: '!',
  timeout: '!',
  todo: '△',
  fixed: '▲',
  missing: '?',
}

const numbers = new Intl.NumberFormat('en')

export function formatNumber(number: number): string {
  return numbers.format(number)
}

export function count(number: number, noun: string): string {
  return `${formatNumber(number)} ${noun}${number === 1 ? '' : 's'}`
}

export function labelByName({ platforms }: Pick<Report, 'platforms'>, name: string): string {
  const platform = platforms.find(candidate => candidate.name === name)
  return platform ? labelPlatform(platform) : name
}
