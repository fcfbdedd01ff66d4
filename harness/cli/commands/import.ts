// shport import
import { formatJson } from '../../../reports/formats/json.js'
import { importLogs, type ImportOptions } from '../../import/import.js'
import { printWarning } from '../terminal/print.js'

export type ImportFlags = Omit<ImportOptions, 'paths' | 'from'>

export async function importCommand(paths: string[], flags: ImportFlags): Promise<void> {
  const report = await importLogs({ ...flags, paths })
  for (const warning of report.warnings ?? []) printWarning(warning)
  process.stdout.write(formatJson(report))
}
