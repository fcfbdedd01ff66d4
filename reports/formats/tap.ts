// Flat TAP: a test point for each case on each platform. It claims version 13, as most copies of prove refuse 14.
import { listBashes } from '../bash.js'
import { labelPlatform, type Report } from '../model.js'
import { listRemotes } from '../remote.js'
import { listUutils } from '../uutils.js'
import { listDetails } from './shared/hints.js'
import {
  explainOutcome,
  isFailure,
  listCells,
  listOutcomes,
  wholeFile,
  type Cell,
  type Outcome,
} from './shared/outcomes.js'
import { printable, shorten } from '../../base/text.js'
import { describeGate, listTrippedGates } from './shared/tripped-gates.js'

// A reader may cut a very long line, and so part a "#" from its backslash.
const longestText = 2000

const directives: Partial<Record<Outcome['status'], string>> = {
  skip: 'SKIP',
  missing: 'SKIP',
  todo: 'TODO',
  fixed: 'TODO',
}

export function formatTap(report: Report): string {
  let count = 0
  const runs = listCells(report).map(cell => {
    const place = escape(`${labelPlatform(cell.platform)}: ${cell.file.path}`)
    return listOutcomes(cell)
      .map(outcome => formatPoint(++count, place, cell, outcome))
      .join('')
  })
  const gates = listTrippedGates(report).map(gate => `not ok ${++count} - ${escape(describeGate(gate))}\n`)
  const plan = count === 0 ? '1..0 # SKIP the report has no results' : `1..${count}`
  const notes = [listRemotes, listBashes, listUutils]
    .flatMap(list => list(report.platforms))
    .map(text => `# ${escape(text)}\n`)
  return `TAP version 13\n${plan}\n${notes.join('')}${runs.join('')}${gates.join('')}`
}

function formatPoint(number: number, place: string, cell: Cell, outcome: Outcome): string {
  const point = `ok ${number} - ${place}: ${escape(outcome.name ?? wholeFile)}`
  if (isFailure(outcome)) {
    // The bar keeps a line of output from being a comment with a meaning, such as "# SKIP".
    const comments = [explainOutcome(outcome), ...listDetails(cell, outcome)].map(line => `# | ${printable(line)}\n`)
    return `not ${point}\n${comments.join('')}`
  }
  const directive = directives[outcome.status]
  const comment = outcome.flakiness ? `# | flaky: ${printable(outcome.flakiness)}\n` : ''
  const remark = directive ? ` # ${directive} ${escape(explainOutcome(outcome))}` : ''
  return `${outcome.status === 'todo' ? 'not ' : ''}${point}${remark}\n${comment}`
}

function escape(text: string): string {
  return shorten(printable(text), longestText).replace(/[\\#]/g, '\\$&')
}
