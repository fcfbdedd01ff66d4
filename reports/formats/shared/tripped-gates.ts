// What keeps a report from being a success, apart from its broken runs.
import { explainFlakiness } from '../../flaky.js'
import { labelPlatform, type Report, type ReportPlatform } from '../../model.js'
import { findUnmetRequirements } from '../../required.js'
import { listFlakyCells, wholeFile } from './outcomes.js'
import { pluralize } from '../../../base/text.js'

export interface TrippedGate {
  /** Our own words. */
  title: string
  /** Users' text. */
  detail: string
  platform?: ReportPlatform
  file?: string
}

export const partialTitle = 'The report is partial'

export function listTrippedGates(report: Report): TrippedGate[] {
  // A filter may have dropped the platform that the baseline's verdict names.
  const findPlatform = (name: string): ReportPlatform =>
    report.platforms.find(platform => platform.name === name) ?? { name, simulated: false }
  return [
    ...(report.partial ? [{ title: partialTitle, detail: 'the run was interrupted' }] : []),
    ...findUnmetRequirements(report).map(({ prereq, platform, files }) => ({
      title: 'A required prerequisite is missing',
      detail: files.length > 1 ? `${prereq}, also in ${pluralize(files.length - 1, 'more file')}` : prereq,
      platform: findPlatform(platform),
      file: files[0],
    })),
    ...(report.baseline?.unexpected ?? []).map(({ platform, file, case: name = wholeFile, reason }) => ({
      title: 'A skip that the baseline does not allow',
      detail: reason ? `${name}: ${reason}` : name,
      platform: findPlatform(platform),
      file,
    })),
    ...(report.flakyFails ? listFlakyCells(report) : []).map(({ file, platform, flaky }) => ({
      title: 'A flaky run is not allowed',
      detail: explainFlakiness(flaky),
      platform,
      file: file.path,
    })),
  ]
}

/** For a format that has one field for all of it. */
export function describeGate({ title, detail, platform, file }: TrippedGate): string {
  return [title, platform && labelPlatform(platform), file, detail].filter(Boolean).join(': ')
}
