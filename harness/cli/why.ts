// shport why
import { countStatuses, describeCounts } from '../../reports/counts.js'
import { paintStatus, type Style } from '../../reports/formats/shared/style.js'
import { disarm, pluralize, printable } from '../../base/text.js'
import { labelPlatform } from '../../reports/model.js'
import { why, type WhyOptions } from '../why/why.js'
import type { WhyFinding } from '../why/wording.js'
import { exitStatus } from './exit-status.js'
import { printJson, styleFor, watchInterrupts } from './terminal.js'

export type WhyFlags = Omit<WhyOptions, 'path'> & { json?: boolean }

const headings = {
  'difference': 'FAIL',
  'unexplained': 'FAIL',
  'fails-on-host': 'FAIL',
  'flaky': 'FLAKY',
  'skip': 'SKIP',
}
const outputLinesShown = 8
const indent = '      '

export async function whyCommand(path: string | undefined, flags: WhyFlags): Promise<void> {
  const result = await why({
    ...flags,
    path,
    signal: watchInterrupts(),
    onRun(description, { run: { status }, cases }) {
      const counts = describeCounts(countStatuses(cases)) || 'no cases'
      console.error(
        `${paintStatus(styleFor(process.stderr), status, status.toUpperCase().padEnd(7))} ${printable(description)}  (${counts})`,
      )
    },
  })
  const { platform, findings, runs } = result
  process.exitCode = findings.length > 0 ? exitStatus.failure : exitStatus.fine
  if (flags.json) return printJson(result)
  const label = labelPlatform(platform)
  const blocks = findings.map(finding =>
    formatFinding(finding, finding.kind === 'fails-on-host' ? 'host' : label, styleFor(process.stdout)),
  )
  console.log(
    [
      '',
      ...blocks,
      findings.length > 0
        ? `That took ${pluralize(runs, 'run')}.`
        : `It passes on ${label}, and skips nothing: there is nothing to explain.`,
    ].join('\n'),
  )
}

function formatFinding(
  { kind, file, line, case: name, call, probe, message, portable, output }: WhyFinding,
  platform: string,
  style: Style,
): string {
  const quote = (text: string | undefined, mark: string): string[] =>
    text?.split('\n').map(row => `${style.dim(mark)} ${printable(row)}`) ?? []
  const heading = `${paintStatus(style, kind === 'skip' ? 'skip' : 'fail', headings[kind])}  ${printable([platform, line ? `${file}:${line}` : file, name].filter(Boolean).join('  '))}`
  const details = [
    ...[call, message, portable].flatMap(text => (text ? [printable(text)] : [])),
    ...quote(probe, 'probe:'),
    ...quote(output, '|').slice(-outputLinesShown),
  ]
  return [heading, ...details.map(text => disarm(indent + text)), ''].join('\n')
}
