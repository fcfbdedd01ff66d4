// shport audit
import type { Finding } from '../../../reports/findings.js'
import { disarm, pluralize, printable, showFirst } from '../../../base/text.js'
import { audit, type Audit, type AuditOptions } from '../../audit/audit.js'
import { exitStatus } from '../terminal/exit-status.js'
import { watchInterrupts } from '../terminal/interrupts.js'
import { printJson } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

export interface AuditFlags extends AuditOptions {
  prereq?: string[]
  json?: boolean
}

const mostNamed = 3

export async function auditCommand(paths: string[], flags: AuditFlags): Promise<void> {
  const result = await audit({
    ...flags,
    paths,
    prereqs: flags.prereq,
    signal: watchInterrupts(),
    onProgress: ({ file, done, total }) => console.error(`[${done}/${total}] ${printable(file)}`),
  })
  const { findings } = result
  process.exitCode = findings.length > 0 ? exitStatus.failure : exitStatus.fine
  const remarks = [...result.unjudged.map(describeUnjudged), ...result.warnings, summarize(result, flags.tool)]
  const closing = remarks.map(line => disarm(printable(line))).join('\n')
  if (flags.json) {
    printJson({ findings })
    console.error(closing)
  } else {
    console.log([...findings.map(describeFinding), closing].join('\n\n'))
  }
}

function describeFinding({ kind, file = '', line, case: name, message }: Finding): string {
  const place = [line === undefined ? file : `${file}:${line}`, name].filter(Boolean).join('  ')
  const heading = `${styleFor(process.stdout).yellow(kind)}  ${printable(place)}`
  const details = disarm(`    ${printable(message)}`)
  return `${heading}\n${details}`
}

function describeUnjudged({ file, cases, reason }: Audit['unjudged'][number]): string {
  if (cases.length === 0) return `Could not judge ${file}: ${reason}.`
  const quote = (name: string): string => `"${name}"`
  const names = showFirst(cases, mostNamed, quote, count => `and ${count} more`).join(', ')
  return `Could not judge ${pluralize(cases.length, 'case')} of ${file} (${names}): ${reason}.`
}

function summarize({ findings, files, judged, prereqs }: Audit, tool: string): string {
  const guards =
    prereqs.length > 0
      ? `Guards for ${tool}: ${prereqs.join(', ')}.`
      : `No prerequisite was seen to guard ${tool}; --prereq names one.`
  const scope = `${pluralize(judged, 'case')} in ${pluralize(files, 'file')}`
  return `${pluralize(findings.length, 'finding')}; judged ${scope}. ${guards}`
}
