// What the real system has and we can't give. A call that needs it is declined: it fails, and says so.

/** Starts the id of such a call's record in the log, and the reason of a case that is skipped for it. */
export const notSimulated = 'not simulated: '

/** No tool gives it as an answer, as grep and cmp give 1. env and timeout use it for a fault of their own. */
export const declinedStatus = 125

/** What was declined, if that is what the id records. */
export function readDeclined(id: string): string | undefined {
  return id.startsWith(notSimulated) ? id.slice(notSimulated.length) : undefined
}
