// shport diff
import { changeKinds, compareParts, isWorse, type Change, type Comparison } from '../../reports/diff.js'
import { pluralize, printable } from '../../base/text.js'
import { describePlace } from '../../reports/formats/shared/describe-place.js'
import { labelPlatform } from '../../reports/model.js'
import { loadReport } from '../results/load-report.js'
import { exitStatus } from './exit-status.js'
import { printJson, styleFor } from './terminal.js'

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
  else console.log(formatComparison(comparison))
}

function formatComparison(comparison: Comparison): string {
  const { findings, added, partial, warnings } = comparison
  const style = styleFor(process.stdout)
  const formatChange = ({ platform: name, simulated, file, case: title, message }: Change): string =>
    `  - ${printable(describePlace(labelPlatform({ name, simulated }), file, title))}  ${style.dim(printable(`(${message})`))}`
  const sections = changeKinds.flatMap(kind => {
    const changes = findings.filter(change => change.kind === kind)
    return changes.length === 0
      ? []
      : [style.bold(`${headings[kind]}: ${changes.length}`), ...changes.map(formatChange), '']
  })
  const verdict = partial
    ? "A partial report can't show that nothing got worse."
    : isWorse(comparison)
      ? 'Something got worse.'
      : 'Nothing got worse.'
  return [
    ...sections,
    ...warnings.map(text => `${style.yellow('warning:')} ${printable(text)}`),
    (isWorse(comparison) ? style.red : style.green)(verdict) +
      (added > 0 ? ` ${pluralize(added, 'result')} added.` : ''),
  ].join('\n')
}
