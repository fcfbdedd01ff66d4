// How a wrapper records that a quirk showed, or that it declined a call. harness/diagnose/ reads the records.
import { quote } from '../../base/shell-quote.js'

/** What the caller did with the tool's streams: threw its errors away, as a probe does, or read its output. */
export type Manner = 'silenced' | 'read' | 'plain'

/** Names the pipe that is the run's standard output. */
export const outputPipeVariable = 'SHPORT_OUTPUT_PIPE'

/** Starts a mark in that pipe. The id and the manner follow, and then a NUL. */
export const markStart = '\0shport-mark\x1f'

const longestRecord = 2000
const pipe = `"\${${outputPipeVariable}-}"`

const findManner = `if test /dev/fd/2 -ef /dev/null; then _shport_manner=silenced
elif test -p /dev/fd/1 && ! test /dev/fd/1 -ef ${pipe}; then _shport_manner=read
else _shport_manner=plain; fi`

/**
 * The record goes to the log. A mark also goes among the run's output, where it shows the case that made the call,
 * since a plain script has no other way to tell. One write each keeps those of a pipeline whole.
 */
export function note(id: string, { tool, args }: { tool: string; args: readonly string[] }): string {
  const fields = `${quote(id)} "\${BATS_SUITE_TEST_NUMBER-} $_shport_manner" ${quote(formatRecord(tool, args))}`
  const log = `printf '%s\\037%s\\037%s\\000' ${fields} >>"\${SHPORT_QUIRK_LOG-}"`
  // Opening it for reading too can't block, even when the run is over.
  const mark = `printf '\\000shport-mark\\037%s\\037%s\\000' ${quote(id)} "$_shport_manner" 1<>${pipe}`
  return `${findManner}\n{ ${log} && test -p ${pipe} && ${mark}; } 2>/dev/null || :`
}

/** The call, as a record of the log has it. A long one is cut short. */
export function formatRecord(tool: string, args: readonly string[]): string {
  return `${[tool, ...args].join('\x1f').slice(0, longestRecord)}\x1f`
}
