// Packs a report for the page, with the findings that no filter there changes.
import type { Report, ReportCase } from '../../model.js'
import { findPolyfillUses } from '../../polyfills.js'
import { findNeverTrue } from '../../prereqs.js'
import { findUnmetRequirements } from '../../required.js'
import { isSuccess } from '../../success.js'
import { createTable } from '../../share.js'
import type { FormatContext } from '../shared/context.js'
import { createEvidenceCollector } from './evidence.js'
import type { Packed, PackedFile, PackedRun } from './packed.js'

export function packReport(report: Report, context: FormatContext): Packed {
  const { files, ...head } = report
  const results = createTable<ReportCase['results']>()
  const runs = createTable<PackedRun>()
  const collectEvidence = createEvidenceCollector(report, context)
  const packedFiles = files.map((file): PackedFile => ({
    path: file.path,
    names: file.cases.map(({ name }) => name),
    results: file.cases.map(row => results.place(row.results)),
    runs: head.platforms.map(({ name }) => {
      if (!file.runs[name]) return null
      const { ms, log, prereqs, ...shared } = file.runs[name]
      return [runs.place(shared), ms]
    }),
    evidence: collectEvidence(file),
  }))
  return {
    head,
    files: packedFiles,
    results: results.values,
    runs: runs.values,
    succeeded: isSuccess(report),
    unmet: findUnmetRequirements(report),
    neverTrue: findNeverTrue(report, context.knownPrereqs),
    polyfillUses: findPolyfillUses(report).map(use => ({ ...use, casesByTool: [...use.casesByTool] })),
  }
}
