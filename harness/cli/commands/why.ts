// shport why
import { countStatuses, describeCounts } from '../../../reports/counts.js'
import { paintStatus, type Style } from '../../../reports/formats/shared/style.js'
import { disarm, pluralize, printable } from '../../../base/text.js'
import { labelPlatform } from '../../../reports/model.js'
import { why, type WhyOptions } from '../../why/why.js'
import type { WhyFinding } from '../../why/wording.js'
import { exitStatus } from '../terminal/exit-status.js'
import { watchInterrupts } from '../terminal/interrupts.js'
import { printJson } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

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
      const word = paintStatus(styleFor(process.stderr), status, status.toUpperCase().padEnd(7))
      console.error(`${word} ${printable(description)}  (${counts})`)
    },
  })
  const { platform, findings, runs } = result
  process.exitCode = findings.length > 0 ? exitStatus.failure : exitStatus.fine
  if (flags.json) return printJson(result)
  const label = labelPlatform(platform)
  const style = styleFor(process.stdout)
  const blocks = findings.map(finding =>
    formatFinding(finding, finding.kind === 'fails-on-host' ? 'host' : label, style),
  )
  const closing =
    findings.length > 0
      ? `That took ${pluralize(runs, 'run')}.`
      : `It passes on ${label}, and skips nothing: there is nothing to explain.`
  console.log(['', ...blocks, closing].join('\n'))
}

function formatFinding(finding: WhyFinding, platform: string, style: Style): string {
  const { kind, file, line, case: name, call, probe, message, portable, output } = finding
  const word = paintStatus(style, kind === 'skip' ? 'skip' : 'fail', headings[kind])
  const place = [platform, line ? `${file}:${line}` : file, name].filter(Boolean).join('  ')
  const details = [
    ...[call, message, portable].flatMap(text => (text ? [printable(text)] : [])),
    ...quote(probe, style.dim('probe:')),
    ...quote(output, style.dim('|')).slice(-outputLinesShown),
  ]
  return [`${word}  ${printable(place)}`, ...details.map(text => disarm(indent + text)), ''].join('\n')
}

function quote(text: string | undefined, mark: string): string[] {
  return text?.split('\n').map(row => `${mark} ${printable(row)}`) ?? []
}
