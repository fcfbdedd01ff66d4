// A platform on which a tool works as ever, and each of its calls is written down.
import { basename } from 'node:path'
import { findProgram } from '../../base/find-program.js'
import { quote } from '../../base/shell-quote.js'
import type { ToolChange } from '../../shims/tool-change.js'
import { readShimRecords } from '../diagnose/shim-log.js'
import type { PlatformPlan } from '../platform/plan.js'

export interface TracedCall {
  /** The program's name and its arguments, each cut short. */
  words: string[]
  cwd: string
  /** The case's position, or 0. */
  number: number
}

export interface Trace {
  /** Apart from the test library's own. */
  calls: TracedCall[]
  /** Whether anything called the tool, be it a probe. */
  wasCalled: boolean
  /** Without the library's marks, a call can't be placed. */
  isMarked: boolean
}

const recordId = 'call'

/** Records all that `absent` removes: with Perl, that is also its other names and the programs written in it. */
export function planRecorder(absent: PlatformPlan, name: string, log: string): PlatformPlan {
  const tools = new Map(
    [...absent.tools.keys()].flatMap((tool): [string, ToolChange][] => {
      const program = findProgram(tool)
      return program ? [[tool, recordCalls(tool, program, log)]] : []
    }),
  )
  return {
    ...absent,
    name,
    stack: 'host',
    tools,
    removedByName: new Set(),
    impliedOff: [],
    env: { SHPORT_QUIRK_LOG: log },
  }
}

export function readCalls(log: string): Trace {
  const { records, isReady } = readShimRecords(log)
  const all = records.filter(({ id }) => id === recordId)
  const calls = all
    .filter(({ byLibrary }) => !byLibrary)
    .map(({ words: [cwd = '', ...words], number }) => ({ words, cwd, number }))
  return { calls, wasCalled: all.length > 0, isMarked: isReady }
}

/** The log's path is in the script, since "env -i" would drop a variable. */
function recordCalls(tool: string, program: string, log: string): ToolChange {
  return {
    type: 'script',
    render(locate, rename) {
      const original = locate(program)
      const printFields = `printf '%.400s\\037' ${recordId} '' "$PWD" ${quote(tool)} "$@"`
      return [
        '#!/bin/sh',
        // One short write, so that the calls of a pipeline do not mix.
        `{ printf '%s\\000' "$(${printFields})" >>${quote(log)}; } 2>/dev/null`,
        // zipinfo may be a link to unzip, which acts on the name that it is started under.
        `exec ${quote(basename(original) === tool ? original : rename(original, tool))} "$@"\n`,
      ].join('\n')
    },
  }
}
