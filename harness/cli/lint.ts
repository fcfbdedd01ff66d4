// shport lint
import { printable } from '../../base/text.js'
import { formatAnnotations, formatLintTerminal, toSarif } from '../lint/formats.js'
import { lint, type LintOptions } from '../lint/lint.js'
import { exitStatus } from './exit-status.js'
import { printJson, styleFor } from './terminal.js'

export interface LintFlags extends Omit<LintOptions, 'paths'> {
  format: 'terminal' | 'json' | 'sarif' | 'github'
  json?: boolean
}

export async function lintCommand(paths: string[], flags: LintFlags): Promise<void> {
  const result = await lint({ ...flags, paths })
  const { findings, warnings } = result
  for (const warning of warnings) console.error(`shport: ${printable(warning)}`)
  if (flags.json || flags.format === 'json') printJson({ findings, ...(warnings.length > 0 ? { warnings } : {}) })
  else if (flags.format === 'sarif') printJson(toSarif(result))
  else
    process.stdout.write(
      flags.format === 'github' ? formatAnnotations(result) : formatLintTerminal(result, styleFor(process.stdout)),
    )
  process.exitCode = findings.length > 0 ? exitStatus.failure : exitStatus.fine
}
