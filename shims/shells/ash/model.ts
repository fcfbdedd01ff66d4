// The sh of FreeBSD and NetBSD. bash plays it, since bash has all that scripts use there. What bash has besides is
// taken away by prologue.sh, and its syntax by edits to the script's text.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import type { Dialect } from '../editing/dialect.js'
import { editCommand, editScript, keepCopy, readScript } from '../editing/edit-script.js'
import { readInvocation, type Invocation } from '../editing/invocation.js'
import { freebsdSh, netbsdSh } from './dialects.js'

export const ashModel: ToolModel = {
  translate(call) {
    const invocation = readInvocation(call.args, findDialect(call))
    const { lateFlags, source } = invocation
    const start = source === 'command' ? startCommand : source === 'file' ? startFile : startInput
    return `${lateFlags && `export _shport_flags=${lateFlags}\n`}${start(invocation, call)}`
  },
}

function findDialect({ system }: Call): Dialect {
  return system === 'netbsd' ? netbsdSh : freebsdSh
}

function startCommand({ options, operands: [text = '', ...rest] }: Invocation, call: Call): string {
  const edited = editCommand(text, findDialect(call), call)
  return `${startBash(...options, '-c', '--', edited, ...rest)}${rest.length === 0 ? ' "$_shport_name"' : ''}`
}

function startFile({ options, lateFlags, operands }: Invocation, call: Call): string {
  const script = readScript(operands[0] ?? '', findDialect(call), call)
  const edited = script && editScript(script, call)
  if (!script || edited === undefined || edited === script.text) return startBash(...options, '--', ...operands)
  const copy = keepCopy(script, edited, call)
  if (options.includes('-n')) return startBash(...options, copy)
  // Under eval, $0 and messages name the script and not its copy. A trace must start after eval itself.
  const flags = lateFlags && `set -${lateFlags}; `
  return `unset _shport_flags\n${startBash(...options, '-c', `eval "${flags}$(<${quote(copy)})"`, ...operands)}`
}

/** Commands may read on from the same input, so it can't be taken and edited. A terminal's shell reads --rcfile. */
function startInput({ options, operands }: Invocation): string {
  const words = quoteCommand([...options, '-s', '--', ...operands])
  return `export _shport_zero="$_shport_name"\n_shport_start --rcfile "$_shport_prologue" ${words}`
}

/** Without --norc, a bash whose input is a socket takes itself for a remote shell, and reads ~/.bashrc. */
function startBash(...args: readonly string[]): string {
  return `_shport_start --norc ${quoteCommand(args)}`
}
