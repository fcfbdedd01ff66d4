// RFC 4180: a row for each case on each platform.
import type { Report, ReportPlatform } from '../model.js'
import { findLine } from './shared/hints.js'
import { isFailure, listCells, listOutcomes, type Cell } from './shared/outcomes.js'
import { printable } from '../../base/text.js'
import { listTrippedGates, type TrippedGate } from './shared/tripped-gates.js'

const header = 'file,case,platform,simulated,status,reason,missing,polyfills,line,level\r\n'

// Where the list separator is not a comma, a spreadsheet also starts a cell after ";" or a tab.
const formulaStart = /(?<=^|[;\t])(?=[^\S\t]*(?:"[^\S\t]*)?[=+\-@＝＋－＠])/g
const workflowCommandStart = /^(?=\s*::)/

export function formatCsv(report: Report): string {
  return header + listCells(report).map(formatRun).join('') + listTrippedGates(report).map(formatGate).join('')
}

function formatRun(cell: Cell): string {
  const [path, platform] = [escape(cell.file.path), formatPlatform(cell.platform)]
  return listOutcomes(cell)
    .map(outcome => {
      const { name, status, flakiness, reason = flakiness, missing, polyfills } = outcome
      const line = isFailure(outcome) ? findLine(cell, outcome) : undefined
      const level = name === undefined ? 'file' : 'case'
      const explanation = [reason, missing?.join(' '), polyfills?.join(' ')].map(escape)
      const fields = [path, escape(name), platform, flakiness ? 'flaky' : status, ...explanation, line, level]
      return `${fields.join(',')}\r\n`
    })
    .join('')
}

function formatGate({ title, detail, platform, file }: TrippedGate): string {
  return `${escape(file)},,${formatPlatform(platform)},fail,${escape(`${title}: ${detail}`)},,,,gate\r\n`
}

function formatPlatform(platform: ReportPlatform | undefined): string {
  return `${escape(platform?.name)},${platform?.simulated ?? ''}`
}

function escape(text: string | undefined): string {
  if (!text) return ''
  const field = printable(text).replace(formulaStart, "'").replace(workflowCommandStart, "'")
  return /[",;\t]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field
}
