// Gathers each broken run's command and the end of its log, within a limit for the whole page.
import { isBroken, type Report, type ReportFile } from '../../model.js'
import type { FormatContext } from '../shared/context.js'
import type { RunEvidence } from './packed.js'

const roomForLogs = 4 * 1024 * 1024
const shortestUsefulTail = 2 * 1024

export function createEvidenceCollector(
  { files }: Report,
  context: FormatContext,
): (file: ReportFile) => RunEvidence[] {
  const logs = files.flatMap(({ runs }) =>
    Object.values(runs).filter(({ status, log }) => isBroken(status) && log),
  ).length
  // An even share, so that the first failures do not crowd out the rest.
  const share = Math.max(shortestUsefulTail, Math.floor(roomForLogs / logs))
  let room = roomForLogs

  function quoteLog(log: string): Partial<RunEvidence> {
    const logPath = context.locateLog(log)
    if (logPath === undefined) return {}
    if (room < share) return { logPath, logLeftOut: true }
    const logTail = context.readLog(log)?.slice(-share)
    room -= logTail?.length ?? 0
    return { logPath, logTail }
  }

  return ({ path, runs }) =>
    Object.entries(runs)
      .filter(([, { status }]) => isBroken(status))
      .map(([platform, { log }]) => ({
        platform,
        repeat: context.repeatCommand(path, platform),
        ...(log && quoteLog(log)),
      }))
}
