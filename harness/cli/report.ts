// shport report
import { filterReport } from '../../reports/filter.js'
import { formats, type FormatName } from '../../reports/formats/formats.js'
import type { QuestionName } from '../../reports/questions.js'
import { createFormatContext } from '../reports/context.js'
import { loadReport } from '../reports/load.js'
import { styleFor } from './terminal.js'

export interface ReportFlags {
  format: FormatName
  only?: QuestionName
}

export async function reportCommand(path: string, flags: ReportFlags): Promise<void> {
  const { report, folder } = await loadReport(path)
  const format = await formats[flags.format]()
  process.stdout.write(format(filterReport(report, flags), { ...createFormatContext(report, { folder }), style: styleFor(process.stdout) }))
}
