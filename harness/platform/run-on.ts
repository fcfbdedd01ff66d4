// Runs a command on a platform, wherever that is.
import type { Workspace } from '../host/workspace.js'
import { runProcess, type ProcessOutcome, type ProcessRequest } from '../process/process.js'
import { hasRawBytes, quoteRawBytes } from '../../base/raw-names.js'
import type { Platform } from './platform.js'

export interface PlatformRequest extends ProcessRequest {
  /** A folder of the workspace, for this command alone. */
  scratch: string
}

export async function runOn(
  platform: Platform,
  request: PlatformRequest,
  workspace: Workspace,
): Promise<ProcessOutcome> {
  if (platform.remote) return (await import('../remote/job.js')).runJob(request, platform.remote)
  const { command, cwd } = request
  if (![cwd, ...command].some(hasRawBytes))
    return runProcess({ ...request, command: platform.enter(command, cwd) }, workspace)
  // Node can't pass such bytes.
  const byShell = `cd ${quoteRawBytes(cwd)} && exec ${command.map(quoteRawBytes).join(' ')}`
  return runProcess({ ...request, command: platform.enter([platform.sh, '-c', byShell], '/'), cwd: '/' }, workspace)
}
