// Why a run or a case ended as it did: its reason, its output, the hint, and how to repeat it.
import { countCases, describeCounts } from '../../../counts.js'
import { explainFlakiness, showStatus } from '../../../flaky.js'
import { describeSharers, hasOwnFailure, isSharedWithHost, listSharers, sharedNote } from '../../../host-failures.js'
import {
  isBroken,
  labelPlatform,
  nameCase,
  nameCodePlace,
  type CaseResult,
  type FiredQuirk,
  type Report,
  type ReportCase,
  type ReportFile,
  type ReportPlatform,
  type RunResult,
} from '../../../model.js'
import type { RunEvidence } from '../packed.js'
import { button, element, fill, type Child } from './dom.js'
import type { ResultAddress } from './view.js'
import { count, formatNumber, marks } from './words.js'

export interface Explained {
  report: Report
  file: ReportFile
  platform: ReportPlatform
  run: RunResult
  evidence: RunEvidence | undefined
  show: (place: ResultAddress) => void
}

// Later failures in a file mostly follow from the first.
const casesShownInFull = 3
const casesNamed = 50

export function explainRun(subject: Explained): Child[] {
  const { file, platform, run, show } = subject
  const failed = file.cases.filter(({ results }) => results[platform.name]?.status === 'fail')
  const explained = new Set<string | undefined>(failed.slice(0, casesShownInFull).map(({ name }) => name))
  const isShared = (row: ReportCase): boolean => isSharedWithHost(file, platform.name, row)
  for (const { name } of failed.filter(isShared)) explained.add(name)
  const isAllShared = isBroken(run.status) && !hasOwnFailure(file, platform.name)
  const otherQuirks = isAllShared ? [] : (run.quirks?.filter(quirk => !explained.has(quirk.case)) ?? [])
  return [
    drawFacts(subject, run, undefined, {
      Cases: describeCounts(countCases([file], platform.name)),
      Ended: describeEnding(run),
    }),
    ...drawSharing(subject),
    ...failed.slice(0, casesNamed).flatMap((row, index) => {
      const occurrence = file.cases.filter(({ name }) => name === row.name).indexOf(row) + 1
      const link = button(
        { class: 'link' },
        () => show({ path: file.path, platform: platform.name, case: row.name, occurrence }),
        nameCase(row.name),
      )
      const heading = [element('h3', {}, 'Failed: ', link), ...drawSharing(subject, row)]
      if (index >= casesShownInFull || isShared(row)) return heading
      const output = quote(row.results[platform.name]?.output, 'Output')
      return [...heading, ...drawHints(subject, quirksOf(run, row.name)), output]
    }),
    failed.length > casesNamed && element('p', {}, `and ${count(failed.length - casesNamed, 'more case')}`),
    ...section('Output', quote(run.output, 'Output')),
    ...section('Output of the first attempt', quote(run.flaky?.failures[0]?.output, 'Output of the first attempt')),
    ...section('Differences that showed', ...drawHints(subject, otherQuirks, true)),
    ...drawEvidence(subject),
  ]
}

export function explainCase(subject: Explained, row: ReportCase): Child[] | undefined {
  const { name, results } = row
  const { file, platform, run } = subject
  const result = results[platform.name]
  if (!result) return undefined
  const isBad = result.status === 'fail' || result.status === 'missing'
  const own = quirksOf(run, name)
  const line = result.line ?? own[0]?.line
  // Where a case has differences of its own, those from outside any case would only distract.
  const suspects = own.length > 0 || !isBad ? own : quirksOf(run, undefined)
  // A case that was not reached is explained by how its file ended.
  const cause = result.status === 'missing' ? undefined : row
  const quirks = isSharedWithHost(file, platform.name, cause) ? [] : suspects
  return [
    drawFacts(subject, result, name, {
      'At': line ? `${file.path}:${line}` : '',
      'The file': isBad && run.reason ? `${run.status}: ${run.reason}` : '',
    }),
    ...drawSharing(subject, cause),
    ...section(isBad ? 'Hint' : 'Differences that showed', ...drawHints(subject, quirks, own.length === 0)),
    ...section('Output', quote(result.output, 'Output')),
    ...(isBad ? drawEvidence(subject) : []),
  ]
}

function describeEnding({ ms, signal, exit }: RunResult): string {
  const time = `after ${formatNumber(ms)} ms`
  if (signal) return `${time}, signal ${signal}`
  return exit === undefined ? time : `${time}, exit ${exit}`
}

function drawFacts(
  { report, file, platform, run }: Explained,
  outcome: RunResult | CaseResult,
  name: string | undefined,
  others: Record<string, string>,
): HTMLElement {
  const { reason, missing, polyfills } = outcome
  const status = showStatus(outcome)
  const flakiness = outcome.flaky && run.flaky && explainFlakiness(run.flaky)
  const isUnexpected =
    status === 'skip' &&
    report.baseline?.unexpected.some(
      skip => skip.file === file.path && skip.platform === platform.name && skip.case === name,
    )
  const facts = {
    Reason: reason,
    Flaky: flakiness,
    Missing: missing?.join(', '),
    Polyfills: polyfills?.join(', '),
    Baseline: isUnexpected && 'does not allow this skip',
    ...others,
  }
  return element(
    'dl',
    {},
    element('dt', {}, 'Status'),
    element(
      'dd',
      {},
      element('strong', { class: `badge ${status}` }, `${marks[status]} ${status}`),
      ` on ${labelPlatform(platform)}`,
    ),
    ...Object.entries(facts).flatMap(([term, text]) =>
      text ? [element('dt', {}, term), element('dd', {}, text)] : [],
    ),
  )
}

function drawSharing({ report, file, platform }: Explained, row?: ReportCase): HTMLElement[] {
  const sharers = listSharers(report.platforms, file, platform.name, row)
  const notes = isSharedWithHost(file, platform.name, row) ? [sharedNote] : describeSharers(sharers)
  return notes.map(note => element('p', {}, note))
}

function quirksOf({ quirks = [] }: RunResult, name: string | undefined): FiredQuirk[] {
  return quirks.filter(quirk => quirk.case === name)
}

function drawHints({ platform }: Explained, quirks: readonly FiredQuirk[], saysWhere: boolean = false): HTMLElement[] {
  return quirks.map(({ id, call, at, count: times, case: name }) => {
    const { explanation, portable, source } = platform.quirks?.[id] ?? {}
    const notes = [
      at && nameCodePlace(at),
      id,
      times > 1 && count(times, 'time'),
      saysWhere && (name === undefined ? 'outside any known case' : `in “${name}”`),
      source,
    ]
    return element(
      'div',
      { class: 'hint' },
      call && element('code', {}, call),
      explanation && element('p', {}, ...markCode(explanation)),
      portable && element('p', {}, element('strong', {}, 'Portable: '), ...markCode(portable)),
      element('small', {}, notes.filter(Boolean).join(' · ')),
    )
  })
}

function markCode(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? element('code', {}, piece) : piece))
}

function drawEvidence({ evidence }: Explained): Child[] {
  if (!evidence) return []
  const { repeat, logPath, logTail, logLeftOut } = evidence
  return [
    ...section('Repeat it', repeat && drawCommand(repeat)),
    ...section(
      'The end of the log',
      element(
        'p',
        { class: 'quiet' },
        logPath ?? 'The log was not beside the report when this page was made.',
        logLeftOut && ' (left out, to keep this page small)',
      ),
      quote(logTail, 'Log'),
    ),
  ]
}

function drawCommand(command: string): HTMLElement {
  const code = element('code', {}, command)
  // A page served without HTTPS has no clipboard, and the selection then serves.
  const copy = button(
    { class: 'plain' },
    () => {
      getSelection()?.selectAllChildren(code)
      Promise.resolve()
        .then(() => navigator.clipboard.writeText(code.textContent))
        .then(
          () => fill(copy, 'Copied'),
          () => fill(copy, 'Selected'),
        )
    },
    'Copy',
  )
  return element('div', { class: 'command' }, code, copy)
}

function quote(text: string | undefined, label: string): Child {
  return text && element('pre', { 'tabindex': 0, 'role': 'group', 'aria-label': label }, text)
}

function section(title: string, ...children: Child[]): Child[] {
  return children.some(Boolean) ? [element('h3', {}, title), ...children] : []
}
