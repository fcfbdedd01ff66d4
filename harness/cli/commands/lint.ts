// shport lint
import { printable } from '../../../base/text.js'
import { formatAnnotations, formatLintTerminal, toSarif } from '../../lint/formats.js'
import { lint, type LintOptions } from '../../lint/lint.js'
import { exitStatus } from '../terminal/exit-status.js'
import { printJson } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

export interface LintFlags extends Omit<LintOptions, 'paths'> {
  format: 'terminal' | 'json' | 'sarif' | 'github'
  json?: boolean
}

export async function lintCommand(paths: string[], flags: LintFlags): Promise<void> {
  const result = await lint({ ...flags, paths })
  const { findings, warnings } = result
  for (const warning of warnings) console.error(`shport: ${printable(warning)}`)
  const format = flags.json ? 'json' : flags.format
  if (format === 'json') printJson(warnings.length > 0 ? { findings, warnings } : { findings })
  else if (format === 'sarif') printJson(toSarif(result))
  else if (format === 'github') process.stdout.write(formatAnnotations(result))
  else process.stdout.write(formatLintTerminal(result, styleFor(process.stdout)))
  process.exitCode = findings.length > 0 ? exitStatus.failure : exitStatus.fine
}
