// Tells a log of bats's from other TAP, and turns what its pretty formatter showed back into TAP.
import { isBatsHook } from '../tap/bats.js'
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import { splitAtHeadings } from './transcript.js'

const failureTrace = /^not ok \d+ .*\n(?:# tags:.*\n| {2}\S.*\n)*(?:# | {4,5})\((?:in test file|from function) /m
const countWarning = /^# bats warning: Executed \d+ instead of/m
const timedResult = /^(?:not )?ok \d+ (?!- ).*(?: in \d+(?:ms|sec)(?: # .*)?| # in \d+ ms| # skip\b.*)$/
const anyDuration = / in \d+ ?(?:ms|sec)/

// On a terminal the name and a counter come first, and are then written over.
const prettyResult = /^(?: {3}.*?\d+\/\d+(?: in \d+ sec)?\r?)? ([✓✗-]) (.*)$/
const prettySummary = /^(\d+) tests?, \d+ failures?(?:, \d+ [a-z ]+?)*( in \d+ seconds?)?$/m
const prettyHeading = /^\S.*\.bats$/
const prettyStart = /\.bats\r?\n(?: {3}.*)? [✓✗-] /
const prettyDuration = / \[\d*(?:sec)?\]$/
const prettyTimeout = / \[(?:timeout: \d+s|\d+ \(timeout: \d+s\))\]$/

export function isBatsLog(text: string): boolean {
  const [first = '', ...results] = text.split(/\r?\n/).filter(line => hasResults(line) && line !== 'TAP version 13')
  if (!/^1\.\.\d+$/.test(first)) return false
  const isTimed = results.every(line => timedResult.test(line)) && results.some(line => anyDuration.test(line))
  return isTimed || countWarning.test(text) || failureTrace.test(text.replaceAll('\r\n', '\n'))
}

/** Undefined for any other log. `whole` stands for the results under no heading: older releases print none. */
export function readPrettyBatsLog(text: string, whole: Recording): Recording[] | undefined {
  const summary = prettySummary.exec(text)
  if (!summary && !prettyStart.test(text)) return undefined
  if (/^(?:not )?ok \d/m.test(text)) return undefined
  const isTimed = summary?.[2] !== undefined
  const { preamble, sections } = splitAtHeadings(text, whole.source, line => prettyHeading.exec(line))
  const parts = [preamble.split('\n'), ...sections.map(({ lines }) => lines)].map(lines => convert(lines, isTimed))
  if (parts.every(({ lines }) => !lines.some(hasResults))) return undefined

  // The summary counts all files together. Tests that never ran are those of a failed setup, or else of the last file.
  const notRun = Number(summary?.[1]) - parts.reduce((sum, { tests }) => sum + tests, 0)
  const short = parts.find(({ setupFailed }) => setupFailed) ?? parts.at(-1)
  const [first = '', ...rest] = parts.map(part => {
    const planned = part.tests + (part === short ? notRun : 0)
    return [...(planned > 0 ? [`1..${planned}`] : []), ...part.lines].join('\n')
  })
  const headed = sections.map(({ heading, source }, index) => ({ name: heading[0], source, tap: rest[index] }))
  const recordings = [...(hasResults(first) ? [{ ...whole, tap: first }] : []), ...headed]
  const ending = recordings.length === 1 ? whole.ending : undefined
  return recordings.map(recording => ({ ...recording, kind: 'bats', ending }))
}

interface Part {
  lines: string[]
  tests: number
  setupFailed: boolean
}

function convert(shown: readonly string[], isTimed: boolean): Part {
  const part: Part = { lines: [], tests: 0, setupFailed: false }
  for (const line of shown.filter(line => !prettySummary.test(line))) {
    const [, mark, text = ''] = prettyResult.exec(line) ?? []
    const name = (isTimed ? text.replace(prettyDuration, '') : text).replace(prettyTimeout, '')
    const [, skipped, reason = ''] = mark === '-' ? (/^(.*) \(skipped(?:: (.*))?\)$/.exec(name) ?? []) : []
    const number = part.tests + 1
    if (mark === '✗' && isBatsHook(name)) {
      part.lines.push(`not ok ${number} ${name}`)
      part.setupFailed ||= name.startsWith('setup')
    } else if (mark === '✓' || mark === '✗' || skipped !== undefined) {
      const title = skipped === undefined ? name : `${skipped} # skip ${reason}`
      part.lines.push(`${mark === '✗' ? 'not ' : ''}ok ${number} ${title}`)
      part.tests += 1
    } else {
      part.lines.push(`# ${line.replace(/^ {3}/, '')}`)
    }
  }
  return part
}
