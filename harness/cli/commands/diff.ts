// shport diff
import { changeKinds, compareParts, isWorse, type Change, type Comparison } from '../../../reports/diff.js'
import type { Style } from '../../../reports/formats/shared/style.js'
import { pluralize, printable } from '../../../base/text.js'
import { describePlace } from '../../../reports/formats/shared/describe-place.js'
import { labelPlatform } from '../../../reports/model.js'
import { loadReport } from '../../results/load-report.js'
import { exitStatus } from '../terminal/exit-status.js'
import { printJson } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

const headings = {
  'new-failure': 'New failures',
  'new-skip': 'New skips',
  'vanished': 'Vanished',
  'won-back': 'Won back',
}

export async function diffCommand(oldPath: string, newPath: string, flags: { json?: boolean }): Promise<void> {
  const [old, current] = [await loadReport(oldPath), await loadReport(newPath)]
  const comparison = compareParts(old, current)
  comparison.warnings.push(...new Set([old, current].flatMap(({ guess }) => guess ?? [])))
  process.exitCode = isWorse(comparison) ? exitStatus.failure : exitStatus.fine
  if (flags.json) printJson(comparison)
  else console.log(formatComparison(comparison, styleFor(process.stdout)))
}

function formatComparison(comparison: Comparison, style: Style): string {
  const sections = changeKinds.flatMap(kind => {
    const changes = comparison.findings.filter(change => change.kind === kind)
    if (changes.length === 0) return []
    const heading = style.bold(`${headings[kind]}: ${changes.length}`)
    return [heading, ...changes.map(change => formatChange(change, style)), '']
  })
  const warnings = comparison.warnings.map(text => `${style.yellow('warning:')} ${printable(text)}`)
  const paint = isWorse(comparison) ? style.red : style.green
  const additions = comparison.added > 0 ? ` ${pluralize(comparison.added, 'result')} added.` : ''
  return [...sections, ...warnings, paint(giveVerdict(comparison)) + additions].join('\n')
}

function formatChange({ platform: name, simulated, file, case: title, message }: Change, style: Style): string {
  const place = describePlace(labelPlatform({ name, simulated }), file, title)
  return `  - ${printable(place)}  ${style.dim(printable(`(${message})`))}`
}

function giveVerdict(comparison: Comparison): string {
  if (comparison.partial) return "A partial report can't show that nothing got worse."
  return isWorse(comparison) ? 'Something got worse.' : 'Nothing got worse.'
}
