// shport audit
import type { Finding } from '../../reports/findings.js'
import { disarm, pluralize, printable, showFirst } from '../../base/text.js'
import { audit, type Audit, type AuditOptions } from '../audit/audit.js'
import { exitStatus } from './exit-status.js'
import { printJson, styleFor, watchInterrupts } from './terminal.js'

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
  const closing = [...describeUnjudged(result), ...result.warnings, summarize(result, flags.tool)]
    .map(line => disarm(printable(line)))
    .join('\n')
  if (flags.json) {
    printJson({ findings })
    console.error(closing)
  } else {
    console.log([...findings.map(describeFinding), closing].join('\n\n'))
  }
}

function describeFinding({ kind, file = '', line, case: name, message }: Finding): string {
  const place = [line === undefined ? file : `${file}:${line}`, name].filter(Boolean).join('  ')
  return `${styleFor(process.stdout).yellow(kind)}  ${printable(place)}\n${disarm(`    ${printable(message)}`)}`
}

function describeUnjudged({ unjudged }: Audit): string[] {
  return unjudged.map(({ file, cases, reason }) => {
    const names = showFirst(
      cases,
      mostNamed,
      name => `"${name}"`,
      count => `and ${count} more`,
    ).join(', ')
    return `Could not judge ${cases.length > 0 ? `${pluralize(cases.length, 'case')} of ${file} (${names})` : file}: ${reason}.`
  })
}

function summarize({ findings, files, judged, prereqs }: Audit, tool: string): string {
  const guards =
    prereqs.length > 0
      ? `Guards for ${tool}: ${prereqs.join(', ')}.`
      : `No prerequisite was seen to guard ${tool}; --prereq names one.`
  return `${pluralize(findings.length, 'finding')}; judged ${pluralize(judged, 'case')} in ${pluralize(files, 'file')}. ${guards}`
}
