// Hands a call to our own BSD text tools. One that writes files or has a long input costs a start of Node, so a model
// keeps them from the calls that suites make all the time.
import { errorCode } from '../../../base/error-code.js'
import { quoteCommand } from '../../../base/shell-quote.js'
import { runInMemory } from '../../polyfills/bsd-text/in-memory.js'
import type { Order, Settings, TaskName } from '../../polyfills/bsd-text/main.js'
import type { Quirk } from '../../quirk.js'
import { giveUp, OutOfReach, type Caller } from '../../wrapper/caller.js'
import { gnu, print } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { filterErrors } from './error-words.js'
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
  try {
    return answerAtOnce(call, order, files)
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error
    return startTask(order, files)
  }
}

function answerAtOnce(call: Call, order: Order, files: readonly string[]): string {
  const { caller, fired, tool } = call
  const read = (path: string): Buffer => readOrGiveUp(caller, path)
  const { status, output, shown } = runInMemory(order, files, { read, giveUp })
  shown.forEach(fired)
  const steps = output.map(({ to, bytes }) => `${print(bytes)} ${to === 1 ? '2>/dev/null || _shport_complain' : '>&2'}`)
  // The shell's printf does not say why it could not write, but cat does.
  const complain = filterErrors(
    `echo | ${gnu(call, 'cat')}; exit 1`,
    `s/^cat: (write error|standard output)/${tool}: stdout/`,
  )
  return [`_shport_complain () {\n${complain}\n}`, ...steps, `exit ${status}`].join('\n')
}

/** It is for Node to complain of a file that can't be read, since the fault may be ours alone. */
function readOrGiveUp(caller: Caller, path: string): Buffer {
  try {
    return path === '-' ? caller.takeInput() : (caller.readFile(path) ?? giveUp())
  } catch (error) {
    if (errorCode(error) === undefined) throw error
    return giveUp()
  }
}

function startTask(order: Order, files: readonly string[]): string {
  return `_shport_main=\${_shport_main%/translator/main.js}/polyfills/main.js
_shport_exec_node ${quoteCommand(['bsd-text', JSON.stringify(order), ...files])}`
}
