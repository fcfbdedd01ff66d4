// Decides whether a failure is owed to a call that was not simulated, or may be the doing of a known difference.
import { notSimulated, readDeclined } from '../../shims/not-simulated.js'
import { findQuirk, isCertainQuirk } from '../../shims/tools/catalogue.js'
import { isBashQuirk } from './constructs.js'
import type { Sighting } from './shim-log.js'

const declinedMessage = new RegExp(`shport: (${notSimulated}[^\\n]+)`, 'g')
// Scripts ask these to tell GNU's tools from others, and expect the refusal.
const probeOption = /\/no--(?:version|help)$/

/** `calls` are those of the failed case, in their order. Answers with what was not simulated. */
export function blameDeclined(calls: readonly Sighting[]): string | undefined {
  const declined = calls.filter(({ id }) => readDeclined(id) !== undefined)
  // A script that silences a call is ready for it to fail.
  const culprit = declined.findLast(({ manner }) => manner !== 'silenced') ?? declined.at(-1)
  if (!culprit) return undefined
  const position = calls.indexOf(culprit)
  const hasRival = calls.some((call, index) => !declined.includes(call) && isRival(call, culprit, index > position))
  return hasRival ? undefined : readDeclined(culprit.id)
}

/** For a kind of suite that does not tell which case made a call. The ids are those of the log's records. */
export function findDeclinedIn(output: string | undefined, logged: readonly Sighting[]): Sighting[] {
  const messages = [...(output ?? '').matchAll(declinedMessage)].map(([, message = '']) => message)
  return messages.flatMap(message => logged.findLast(({ id }) => message.startsWith(id)) ?? [])
}

/** Whether a difference explains the failure at least as well as the declined call does. */
function isRival({ id, manner }: Sighting, declined: Sighting, isLater: boolean): boolean {
  // One with a sign shows in many cases and fails few, as the wording of an error that follows from the declined call.
  if (probeOption.test(id) || findQuirk(id)?.sign) return false
  // As in: stat -c %s f 2>/dev/null || stat -f %z f
  const wasProbe = manner === 'silenced' && !isLater
  if (declined.manner === 'silenced') return !(wasProbe && readDeclined(declined.id)?.startsWith(nameTool(id)))
  if (isCertainQuirk(id)) return !wasProbe
  // Those of bash show in most scripts, wherever they have got to.
  if (isBashQuirk(id)) return false
  // Most such differences do no harm. One counts if the script got that far without using the declined call's answer.
  return isLater && declined.manner !== 'read'
}

function nameTool(id: string): string {
  return id.slice(0, id.indexOf('/'))
}
