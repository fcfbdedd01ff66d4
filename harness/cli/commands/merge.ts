// shport merge
import { formatJsonInPieces } from '../../../reports/formats/json.js'
import { mergeParts } from '../../../reports/merge.js'
import type { Part } from '../../../reports/part.js'
import { createSharer } from '../../../reports/share.js'
import { noteIdleRequirements } from '../../prereqs/idle-requirements.js'
import { loadReport } from '../../results/load-report.js'
import { printWarning, writeLarge } from '../terminal/print.js'

export async function mergeCommand(paths: string[], flags: { expect?: string[] }): Promise<void> {
  const shareRepeats = createSharer()
  const parts: Part[] = []
  // One at a time, so that only one is ever in memory at its full size.
  for (const path of paths) {
    const part = await loadReport(path)
    if (part.guess) printWarning(part.guess)
    shareRepeats(part.report)
    parts.push(part)
  }
  const merged = mergeParts(parts, flags.expect)
  noteIdleRequirements(merged).forEach(printWarning)
  await writeLarge(formatJsonInPieces(merged))
}
