// A calibration as text.
import { joinSections, pluralize, printable, shorten, showFirst } from '../../base/text.js'
import type { Calibration, Uncompared } from './calibrate.js'
import type { Disagreement, ShownAnswer } from './compare.js'
import { describeSystem } from './likeness.js'

const outputWidth = 300
const mostNamed = 5

export function formatCalibration(calibration: Calibration): string {
  const { real, simulated, disagreements, unanswered } = calibration
  const sections = [
    ...disagreements.map(describeDisagreement),
    [
      `real:      ${real.name} (${describeSystem(real)})`,
      `simulated: ${simulated.name} (${describeSystem(simulated)})`,
    ],
    [...summarize(calibration), ...explainUnanswered(unanswered)],
  ]
  return joinSections(sections.map(lines => lines.map(printable)))
}

/** Every script had its answers, and at least one could be compared. */
export function isWhole({ agreed, disagreements, unanswered }: Calibration): boolean {
  return unanswered.length === 0 && agreed + disagreements.length > 0
}

function describeDisagreement({ quirks, tool, script, explanation, real, simulated }: Disagreement): string[] {
  // Two long outputs are shown from just before they part.
  const parting = [...real.stdout].findIndex((character, index) => character !== simulated.stdout[index])
  const skipped = Math.max(0, (parting < 0 ? real.stdout.length : parting) - outputWidth / 2)
  const details = [
    ...script.trimEnd().split('\n'),
    `real:      ${describeAnswer(real, skipped)}`,
    `simulated: ${describeAnswer(simulated, skipped)}`,
    ...(explanation ? [`The model: ${explanation}`] : []),
  ]
  const heading = quirks.length > 0 ? quirks.join(', ') : `${tool} (no quirk is modelled for this)`
  return [`DIFFERS  ${heading}`, ...details.map(line => `    ${line}`)]
}

function describeAnswer({ status, stdout, stderr }: ShownAnswer, skipped: number): string {
  const output = JSON.stringify((skipped > 0 ? '…' : '') + shorten(stdout.slice(skipped), outputWidth))
  return `exit ${status}, ${output}${stderr && `  (${stderr})`}`
}

function summarize({ scripts, agreed, disagreements, notSimulated, setAside, quirks }: Calibration): string[] {
  const counts = [`${agreed} agree`, `${disagreements.length} disagree`]
  if (notSimulated.length > 0) counts.push(`${notSimulated.length} not simulated`)
  if (setAside.length > 0) counts.push(`${setAside.length} set aside`)
  const lines = [`${pluralize(scripts, 'script')}: ${counts.join(', ')}.`]
  if (agreed + disagreements.length === 0) lines.push('Nothing could be compared.')
  if (setAside.length > 0) lines.push(`Set aside: ${listReasons(setAside)}.`)
  const { checked, unchecked } = quirks
  if (checked.length + unchecked.length > 0)
    lines.push(`They check ${pluralize(checked.length, 'quirk')}, and leave ${unchecked.length} unchecked.`)
  return lines
}

function explainUnanswered(unanswered: readonly Uncompared[]): string[] {
  if (unanswered.length === 0) return []
  const late = unanswered.filter(({ reason }) => reason.includes('out of time'))
  return [
    `The comparison is not whole. ${pluralize(unanswered.length, 'script')} had no answer: ${listReasons(unanswered)}.`,
    ...late.map(({ script }) => `    ${script.trimEnd().replaceAll('\n', '\\n')}`),
    ...(late.length < unanswered.length
      ? ['The sh file was made by another release of shport, or with another --against or --tools.']
      : []),
  ]
}

function listReasons(scripts: readonly Uncompared[]): string {
  const reasons = [...new Set(scripts.map(({ reason }) => reason))]
  const count = (wanted: string): string => `${wanted} (${scripts.filter(({ reason }) => reason === wanted).length})`
  return showFirst(reasons, mostNamed, count, rest => `and ${rest} more`).join('; ')
}
