import { quote } from '../../base/shell-quote.js'
import { runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const env: ToolModel = {
  runsCommand: true,
  // A #! line reaches env by its path, and must not pay for a wrapper.
  place: 'shim folder',
  respell: { L: [], U: [], P: [], v: [] },
  shell: ['env'],
  translate,
}

function translate(call: Call): string {
  const searchPath = call.value('P')
  const at = call.operands.findIndex(word => !word.includes('='))
  const run = (operands: string[]): string => runWith(call.gnuOptions(), operands)
  if (searchPath === undefined || at < 0) return run(call.operands)
  return `_found=$(PATH=${quote(searchPath)} type -P ${quote(call.operands[at] ?? '')}) || exit 127
${run(call.operands.slice(0, at))} "$_found" ${call.operands
    .slice(at + 1)
    .map(quote)
    .join(' ')}`
}
