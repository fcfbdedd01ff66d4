// A lock is a file that holds a process id, and it lapses with that process.
import { dirname } from 'node:path'
import { quote } from '../../base/shell-quote.js'
import { shellCmds } from '../systems/sources.js'
import { gnu } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

export const shlock: ToolModel = {
  grammars: { macos: { short: 'df:p:u', permutes: true, source: shellCmds('shlock') } },
  effects: { translated: 'f p' },
  program: noProgram,
  translate,
}

function translate(call: Call): string {
  const file = call.value('f')
  const pid = parseInt(call.value('p') ?? '')
  if (file === undefined || (call.has('p') && !(pid > 0))) throw new Refusal('USAGE: shlock [-du] [-p PID] -f file')
  // One that can't be read counts as held, even if it is not there.
  const defineIsHeld = `_shport_is_held () {
	test -r ${quote(file)} || return 0
	read -r _shport_holder _shport_rest <${quote(file)}
	test "$_shport_holder" -gt 0 2>/dev/null || return 1
	kill -0 "$_shport_holder" 2>/dev/null || test -d "/proc/$_shport_holder"
}`
  if (!call.has('p')) return `${defineIsHeld}\n_shport_is_held`
  const draft = `${quote(dirname(file))}/shlock$$`
  const link = `${gnu(call, 'ln', '-T', '--')} ${draft} ${quote(file)} 2>/dev/null`
  return `${defineIsHeld}
echo ${pid} >${draft} || exit 1
${link} || { ! _shport_is_held && ${gnu(call, 'rm', '--', file)} && ${link}; }
_shport_status=$?
${gnu(call, 'rm', '--')} ${draft}
exit $_shport_status`
}
