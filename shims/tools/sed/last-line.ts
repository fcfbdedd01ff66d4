// What old seds do with a last line that has no newline. A mark after the stream shows whether it had one.
import { quote } from '../../../base/shell-quote.js'
import { callTool, gnu, note, runFiltered, runTool, sedFilter } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'

const mark = '\x1f'
const wasUnfinished = 99

export function addFinalNewline(call: Call, words: readonly string[]): string {
  const marked = `${callTool(call, words)}; _shport_status=$?; echo ${mark}; (exit "$_shport_status")`
  return runFiltered(marked, handleLastLine(call, 'sed/adds-final-newline', `s/.$//; q${wasUnfinished}`))
}

export function dropUnfinishedLine(call: Call, options: readonly string[], files: readonly string[]): string {
  const { caller } = call
  const isFinished = (file: string): boolean => {
    const stats = caller.stat(file)
    return !stats || (stats.isFile() && (stats.size === 0n || caller.readFile(file)?.at(-1) === 0x0a))
  }
  if (files.length > 0 && files.every(isFinished)) return runTool(call, [...options, '--', ...files])
  const steps = [
    `{ ${gnu(call, 'cat', '--', ...files)}; echo ${mark}; }`,
    `{ ${handleLastLine(call, 'sed/drops-unfinished-line', `Q${wasUnfinished}`)}; }`,
    callTool(call, options),
  ]
  return [steps.join(' | '), ...files.map(file => `test -r ${quote(file)}`)].join(' && ')
}

/** `commands` get an unfinished last line, with the mark at its end. */
function handleLastLine(call: Call, id: string, commands: string): string {
  return `${sedFilter(call, `$!b; /^${mark}$/d; ${commands}`)}; test $? != ${wasUnfinished} || ${note(id, call)}`
}
