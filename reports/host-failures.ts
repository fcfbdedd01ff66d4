// A failure that the host has too is no other platform's doing. The HTML page bundles this.
import { isBroken, isCrash, labelPlatform, type ReportCase, type ReportFile, type ReportPlatform } from './model.js'

// A column that --as has named may be a real Mac, and what a simulation shares with that is the platform's doing.
export const hostName = 'host'

export const sharedNote = "It fails on host too, so it is not this platform's doing."

/** Of a case, or with none of the file's own error or timeout. Never true of the host itself. */
export function isSharedWithHost(file: ReportFile, platform: string, row?: ReportCase): boolean {
  if (platform === hostName) return false
  if (row) return row.results[platform]?.status === 'fail' && row.results[hostName]?.status === 'fail'
  const [own, host] = [file.runs[platform], file.runs[hostName]]
  if (!own || !isCrash(own)) return false
  const stopsElsewhere = ({ results }: ReportCase): boolean =>
    (results[platform]?.status === 'missing') !== (results[hostName]?.status === 'missing')
  return own.status === host?.status && own.reason === host.reason && !file.cases.some(stopsElsewhere)
}

/** Whether a run broke in any way that the host's did not. */
export function hasOwnFailure(file: ReportFile, platform: string): boolean {
  const status = file.runs[platform]?.status ?? 'pass'
  if (!isBroken(status)) return false
  const failed = file.cases.filter(({ results }) => results[platform]?.status === 'fail')
  if (failed.some(row => !isSharedWithHost(file, platform, row))) return true
  return status === 'fail' ? failed.length === 0 : !isSharedWithHost(file, platform)
}

/** For the host's failure, the other platforms that have it. */
export function listSharers(
  platforms: readonly ReportPlatform[],
  file: ReportFile,
  platform: string,
  row?: ReportCase,
): ReportPlatform[] {
  return platform === hostName ? platforms.filter(({ name }) => isSharedWithHost(file, name, row)) : []
}

/** Nothing if there are none. */
export function describeSharers(sharers: readonly ReportPlatform[], label = labelPlatform): string[] {
  if (sharers.length === 0) return []
  return [`also on ${sharers.map(label).join(', ')}: the host fails too, so it is not the platform's doing`]
}
