// shport merge
import { formatJson } from '../../reports/formats/json.js'
import { mergeParts } from '../../reports/merge.js'
import { loadReport } from '../reports/load.js'

export async function mergeCommand(paths: string[], flags: { expect?: string[] }): Promise<void> {
  process.stdout.write(formatJson(mergeParts(await Promise.all(paths.map(loadReport)), flags.expect)))
}
