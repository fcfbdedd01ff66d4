// Sets a trap whose code is edited, and which sees nothing of the imitation.
import { quote, quoteCommand } from '../../../../base/shell-quote.js'
import type { BashQuirkId } from '../../../tools/bash.js'
import { nothing } from '../edits/spelling.js'

export interface TrapEditor {
  edit: (code: string) => string
  holds: (id: BashQuirkId) => boolean
}

/**
 * Within a trap BASH_COMMAND stands still, so a flag tells a trap on DEBUG which commands are ours. Only a redirection
 * is expanded before that trap runs. This one closes a descriptor that is not open.
 */
const hide = '249<&${BASH_VERSINFO[_shport_hidden=1,9]--}'
const reveal = '${BASH_VERSINFO[_shport_hidden=0,9]-}'

/** The commands that do what the call does, or undefined if the host's builtin does. */
export function spellTrap(
  args: readonly string[],
  editor: TrapEditor,
): { before: string; calls: string[][] } | undefined {
  const [first = '-p', ...rest] = args
  if (first === '-p')
    return { before: '', calls: [['builtin', 'eval', `_shport_aside traps "$(builtin trap ${quoteCommand(args)})"`]] }
  const [code = '', ...signals] = first === '--' ? rest : args
  if (signals.length === 0 || /^(?:-.*|\d*)$/.test(code)) return undefined
  const edited = editor.edit(code)
  const handlers = signals.map(signal => [wrap(edited, signal.toUpperCase(), editor), signal] as const)
  if (handlers.every(([handler]) => handler === code)) return undefined
  const listSignals = (wanted: string): string[] =>
    handlers.flatMap(([handler, signal]) => (handler === wanted ? [signal] : []))
  const calls = [...new Map(handlers).keys()].map(handler => [
    'builtin',
    'trap',
    '--',
    handler,
    ...listSignals(handler),
  ])
  return {
    before: handlers.map(([handler]) => `_shport_keep_trap ${quote(handler)} ${quote(code)}`).join('\n'),
    calls,
  }
}

/** The branches of a case leave $? alone, and each step passes it on. */
function wrap(code: string, signal: string, { holds }: TrapEditor): string {
  if (signal === 'DEBUG' || signal === 'RETURN') {
    const ours = `1* | ?_shport* | *//_shport* | *//'case \${_shport-}'* | *//'for _shport'*) ;;`
    const recall = `*_shport*) ${spellStep(`recall ${Number(signal === 'DEBUG')}`)}`
    return `case $_shport_hidden\${FUNCNAME-}//$BASH_COMMAND in ${ours} ${recall} *) ${code}\n;; esac`
  }
  if (signal === 'ERR') return wrapForErrors(code, holds)
  if (!/^(?:(?:SIG)?EXIT|0)$/.test(signal) || !holds('bash/abort-has-status-zero')) return code
  const exit = `case \${_shport_ended-} in ?*) exit "$_shport_ended" ;; esac ${hide}`
  return `case $?$- in [1-9]*e*) ${spellStep('end')} ${reveal}*) ${code}\n;; esac ${hide}; ${exit}`
}

function wrapForErrors(code: string, holds: TrapEditor['holds']): string {
  // Without set -e, the last command may be a subshell in a function that has just failed.
  const subshell = holds('bash/err-trap-ignores-subshells') ? `e//'( '*) for _shport in ${reveal}; do :; done ;; ` : ''
  // Code that eval runs counts its lines from LINENO. BASH_LINENO does not follow in bash 5.2, so others are let be.
  const line = `\${BASH_VERSINFO[LINENO=$(_shport_aside find_line "\${FUNCNAME-}" "$LINENO"),9]-}`
  const movesLine = /\$\{?LINENO/.test(code) && holds('bash/err-trap-has-function-line')
  const handler = movesLine ? `builtin eval "${line}"${quote(code)}` : code
  const branches = `${subshell}*_shport*) ${spellStep('recall 0')} ${reveal}*) ${handler}\n;;`
  return `case \${-//[!e]}//$BASH_COMMAND in ${branches} esac ${hide}`
}

/** It falls through to the next branch. */
function spellStep(words: string): string {
  return `_shport ${words} "$_" && ${nothing} ;&`
}
