import { quoteCommand } from '../../base/shell-quote.js'
import { print, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { statFile } from './file-status.js'
import { bsd, bsdSource } from './where.js'

export const cmp: ToolModel = {
  quirks: [
    {
      id: 'cmp/pads-offsets',
      on: { ...bsd, solaris: '*' },
      source: bsdSource('cmp/regular.c'),
      explanation: "{system}'s cmp -l pads each offset to 6 columns.",
      portable: 'Read the fields with awk or read.',
    },
  ],
  respell: { h: [], z: [], x: ['-l'] },
  hardOptions: 'l',
  translate,
}

function translate(call: Call): string {
  const [first, second] = call.operands.slice(0, 2).map(file => statFile(file))
  if (call.has('z') && first?.isFile() && second?.isFile() && first.size !== second.size) {
    return `${call.has('s') ? ':' : print(`${call.operands.slice(0, 2).join(' ')} differ: size\n`)}\nexit 1`
  }
  const printLine = call.has('x')
    ? `printf '%08x %02x %02x\\n' $((_at - 1)) "0$_old" "0$_new"`
    : call.has('l') && !call.has('b') && call.shows('cmp/pads-offsets')
      ? `printf '%6s %3s %3s\\n' "$_at" "$_old" "$_new"`
      : undefined
  if (!printLine) return runAsGiven(call)
  return `_filter () { while read -r _at _old _new; do ${printLine}; done; }\n_run_filtered ${quoteCommand([...call.gnuOptions(), '--', ...call.operands])}`
}
