// Hands a call to our own BSD text tools. They cost a start of Node, so a model keeps them from the calls that suites
// make all the time.
import { quoteCommand } from '../../../base/shell-quote.js'
import type { Order, Settings, TaskName } from '../../polyfills/bsd-text/main.js'
import type { Quirk } from '../../quirk.js'
import { note } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { hasUtf8Locale } from './locale.js'

/** `quirks` are those that the task reports, when the data sets them off. */
export function runBsdText<Name extends TaskName>(
  call: Call,
  task: Name,
  settings: Settings<Name>,
  files: readonly string[] = [],
  quirks: readonly Quirk[] = [],
): string {
  const holding = quirks.map(({ id }) => id).filter(call.holds)
  // To fire one that `why` has lifted is to choose the host's tool.
  holding.filter(id => !call.mayShow(id)).forEach(call.fired)
  const notes = Object.fromEntries(holding.map(id => [id, note(id, call)]))
  const job = { tool: call.tool, isUtf8: hasUtf8Locale(call), notes, sh: call.programs.sh ?? 'sh' }
  const order: Order = { task, settings, job }
  return `_shport_main=\${_shport_main%/translator/main.js}/polyfills/main.js
_shport_exec_node ${quoteCommand(['bsd-text', JSON.stringify(order), ...files])}`
}
