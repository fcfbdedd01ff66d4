import { quoteCommand } from '../../base/shell-quote.js'
import { freebsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { noProgram } from './shared/commands.js'

export const which: ToolModel = {
  grammars: {
    macos: { short: 'as', source: shellCmds('which') },
    freebsd: { short: 'as', source: freebsdSource('which') },
    openbsd: { short: 'a', source: openbsdSource('which', '2022') },
  },
  effects: { translated: 'a s' },
  program: noProgram,
  translate,
}

function translate(call: Call): string {
  if (call.operands.length === 0) throw new Refusal('usage: which [-as] program ...')
  const show = call.has('s') ? ':' : `printf '%s\\n' "$1"`
  // The last colon keeps an empty entry at the end of PATH, which stands for the working folder.
  return `_shport_try () { test -f "$1" && test -x "$1" && _shport_found=yes && ${show}; }
set -f
IFS=:
_shport_status=0 _shport_folders=$PATH:
for _shport_name in ${quoteCommand(call.operands)}
do
	_shport_found=
	case $_shport_name in
	*/*) _shport_try "$_shport_name" ;;
	*)
		for _shport_folder in $_shport_folders
		do
			_shport_try "\${_shport_folder:-.}/$_shport_name" && ${call.has('a') ? 'continue' : 'break'}
		done
		;;
	esac
	test -n "$_shport_found" || _shport_status=1
done
exit $_shport_status`
}
