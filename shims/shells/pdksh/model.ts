// OpenBSD's sh. lksh plays it: both come from pdksh. What lksh has besides is taken away by prologue.sh, and its syntax
// by edits to the script's text.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { editCommand, editScript, keepCopy, readScript } from '../editing/edit-script.js'
import { readInvocation, type Invocation } from '../editing/invocation.js'
import { openbsdSh } from './dialect.js'

/** prologue.sh calls the wrapper with this and a file's path. */
const loadRequest = '--shport-load'

export const pdkshModel: ToolModel = {
  translate(call) {
    if (call.args[0] === loadRequest) return `printf %s ${quote(chooseLoaded(call.args[1] ?? '', call))}`
    const invocation = readInvocation(call.args, openbsdSh)
    const [first = '', ...rest] = invocation.operands
    if (invocation.source === 'file') return startFile(invocation, call)
    // Commands may read on from the same input, so nothing can be put before it.
    if (invocation.source === 'input') return startPlayer(call.args)
    const start = startCode(invocation, editCommand(first, openbsdSh, call))
    return `${start} ${rest.length > 0 ? quoteCommand(rest) : '"$_shport_name"'}`
  },
}

function startFile(invocation: Invocation, call: Call): string {
  const { options, operands } = invocation
  const [path = ''] = operands
  if (!call.caller.stat(path)?.isFile()) return startPlayer(call.args)
  const script = readScript(path, openbsdSh, call)
  const edited = script && editScript(script, call)
  const file = script && edited !== undefined && edited !== script.text ? keepCopy(script, edited, call) : path
  if (options.includes('-n')) return startPlayer([...options, '--', file])
  // Under ".", $0 stays the script's name. "." would look for a bare name on PATH.
  return `${startCode(invocation, `. ${quote(file.startsWith('/') ? file : `./${file}`)}`)} ${quoteCommand(operands)}`
}

function chooseLoaded(path: string, call: Call): string {
  const script = readScript(path, openbsdSh, call)
  if (!script) return path
  const edited = editScript(script, call, 1)
  return edited === script.text ? path : keepCopy(script, edited, call)
}

/** The code starts on the prologue's line, so that its lines keep their numbers. */
function startCode({ options, lateFlags }: Invocation, code: string): string {
  const afterPrologue = `; ${lateFlags && `set -${lateFlags}; `}${code}`
  return `_shport_wrapper=$0 ${startPlayer([...options, '-c'])} "$_shport_load"${quote(afterPrologue)}`
}

function startPlayer(args: readonly string[]): string {
  return `exec "$_shport_player" ${quoteCommand(args)}`
}
