// Findings for people, for GitHub Actions and for code scanning.
import { annotate, keptOfEachLevel } from '../../reports/formats/github.js'
import type { Style } from '../../reports/formats/shared/style.js'
import { disarm, pluralize, printable } from '../../base/text.js'
import { readVersion } from '../host/package-files.js'
import { readExplanation, type LintFinding, type LintResult } from './finding.js'

export function formatLintTerminal({ findings, files, platforms }: LintResult, style: Style): string {
  const blocks = findings.map(finding => formatFinding(finding, style))
  const count = findings.length === 0 ? 'No findings' : pluralize(findings.length, 'finding')
  const total = `${count} in ${pluralize(files, 'file')}, for ${printable(platforms.join(', '))}.`
  return `${[...blocks, total].join('\n')}\n`
}

export function formatAnnotations({ findings }: LintResult): string {
  // The log shows the message alone, so it repeats the place.
  const annotations = findings.map(({ kind, file, line, message }) =>
    annotate('error', { title: kind, file, line, lines: [`${file}:${line}: ${message}`] }),
  )
  if (findings.length <= keptOfEachLevel) return annotations.join('')
  const shown = keptOfEachLevel - 1
  const rest = `The step's log has ${pluralize(findings.length - shown, 'more finding')}.`
  return annotations.toSpliced(shown, 0, annotate('error', { title: 'shport', lines: [rest] })).join('')
}

export function toSarif({ findings, warnings }: LintResult): object {
  const rules = new Map(
    findings.map(({ kind, message, mend }) => [
      kind,
      { id: kind, shortDescription: { text: message }, help: { text: mend } },
    ]),
  )
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'shport', version: readVersion(), rules: [...rules.values()] } },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: warnings.map(text => ({ level: 'warning', message: { text } })),
          },
        ],
        results: findings.map(({ kind, file, line, message, platforms }) => ({
          ruleId: kind,
          level: 'error',
          message: { text: message },
          locations: [
            {
              physicalLocation: {
                artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
                region: { startLine: line },
              },
            },
          ],
          properties: { platforms },
        })),
      },
    ],
  }
}

function formatFinding(finding: LintFinding, style: Style): string {
  const place = style.bold(disarm(printable(`${finding.file}:${finding.line}`)))
  const heading = [place, style.yellow(printable(finding.kind)), printable(finding.platforms.join(', '))].join('  ')
  const caseName = finding.case === undefined ? '' : style.dim(`  ${printable(finding.case)}`)
  const details = [finding.code, readExplanation(finding), finding.mend].map(line => disarm(`    ${printable(line)}`))
  return [heading + caseName, ...details, ''].join('\n')
}
