// util-linux's script gives the command its terminal. That one's file has other first and last lines, so tee writes it.
import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { freebsdSource, shellCmds } from '../systems/sources.js'
import { callTool, gnu, print, runTool } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { requireCommand, requireWritable } from './shared/commands.js'

export const script: ToolModel = {
  grammars: {
    macos: {
      short: 'adeFkpqrT:t:',
      since: { d: '10.11', F: '10.11', p: '10.11', r: '10.11', e: '14', T: '14' },
      source: shellCmds('script'),
    },
    freebsd: { short: 'adeFfkpqrT:t:w', source: freebsdSource('script') },
  },
  // The command's status is always passed on (-e), the file is written at once (-F, -t), -d is for playing back, and
  // -w for a window that changes its size.
  effects: { translated: 'a q', inert: 'd e F t w' },
  insteadOf: {
    '-c': 'Put the command after the file there: script -q /dev/null COMMAND.',
    '-f': 'Use -F there.',
  },
  runsCommand: true,
  translate,
}

function translate(call: Call): string {
  const [file = 'typescript', ...command] = call.operands
  const words = ['-qec', spellSession(file, command, call), '/dev/null']
  const setShell = `export SHELL=${quote(toBytes(call.programs.bash ?? 'bash'))}`
  if (file === '/dev/null' && call.has('q')) return `${setShell}\n${runTool(call, words)}`
  const { before, after } = call.has('q') ? { before: ':', after: ':' } : spellNotices(file, command, call)
  return `${requireWritable(call, file, call.has('a'))}
${before}
${setShell}
${callTool(call, words)} | ${gnu(call, 'tee', '-a', '--', file)}
_shport_status=\${PIPESTATUS[0]}
${after}
exit $_shport_status`
}

/** What bash runs on the new terminal. It was chosen through SHELL, which must be the caller's again. */
function spellSession(file: string, command: string[], call: Call): string {
  const shell = call.caller.variable('SHELL')
  const words = command.length > 0 ? command : [shell ?? '/bin/sh', '-i']
  return `${shell === undefined ? 'unset SHELL' : `SHELL=${quote(shell)}`}
export SCRIPT=${quote(file)}
${requireCommand(call, words[0] ?? '', 1)}
exec -- ${quoteCommand(words)}`
}

function spellNotices(file: string, command: string[], call: Call): { before: string; after: string } {
  const stamp = (text: string): string => `LC_ALL=C ${gnu(call, 'date', `+${text} on %c`)}`
  const isNamed = command.length > 0 && (call.system === 'freebsd' || parseInt(call.release) >= 14)
  const commandLine = isNamed ? print(`Command: ${command.join(' ')}\n`) : ':'
  const statusLine = isNamed ? `printf '\\nCommand exit status: %s' $_shport_status` : ':'
  return {
    before: `${print(`Script started, output file is ${file}\n`)}
{ ${stamp('Script started')}; ${commandLine}; } >>${quote(file)}`,
    after: `{ ${statusLine}; ${stamp('%nScript done')}; } >>${quote(file)}
${print(`\nScript done, output file is ${file}\n`)}`,
  }
}
