// Sets a trap whose code is edited, and which sees nothing of the imitation.
import { quote, quoteCommand } from '../../../../base/shell-quote.js'
import { nothing } from '../spelling.js'

export interface TrapEditor {
  edit: (code: string) => string
  holds: (id: 'bash/abort-has-status-zero' | 'bash/err-trap-ignores-subshells') => boolean
}

/** The branches of a case leave $? alone, and each step passes it on. */
const recall = (isAhead: boolean): string => `*_shport*) _shport recall ${Number(isAhead)} "$_" && ${nothing} ;&`
const ours = `_shport* | *//_shport* | *//'case \${_shport-}'*) ;;`

/** The shell code that does what the call does, or undefined if the host's builtin does. */
export function spellTrap(args: readonly string[], editor: TrapEditor): { before: string; call: string } | undefined {
  const [first = '-p', ...rest] = args
  if (first === '-p') return { before: '', call: `_shport_aside traps "$(builtin trap ${quoteCommand(args)})"` }
  const [code = '', ...signals] = first === '--' ? rest : args
  if (signals.length === 0 || /^(?:-.*|\d*)$/.test(code)) return undefined
  const edited = editor.edit(code)
  const handlers = signals.map(signal => [wrap(edited, signal.toUpperCase(), editor), signal] as const)
  if (handlers.every(([handler]) => handler === code)) return undefined
  const listSignals = (wanted: string): string[] =>
    handlers.flatMap(([handler, signal]) => (handler === wanted ? [signal] : []))
  const steps = [...new Map(handlers).keys()].map(
    handler => `builtin trap -- ${quoteCommand([handler, ...listSignals(handler)])}`,
  )
  return {
    before: handlers.map(([handler]) => `_shport_keep_trap ${quote(handler)} ${quote(code)}`).join('\n'),
    call: steps.join(' && '),
  }
}

function wrap(code: string, signal: string, { holds }: TrapEditor): string {
  const choose = (word: string, branches: string): string =>
    `case \${_shport-}${word} in ${branches} *) ${code}\n;; esac`
  if (signal === 'DEBUG' || signal === 'RETURN')
    return choose('${FUNCNAME-}//$BASH_COMMAND', `${ours} ${recall(signal === 'DEBUG')}`)
  if (signal === 'ERR') {
    // Without set -e, the last command may be a subshell in a function that has just failed.
    const subshell = holds('bash/err-trap-ignores-subshells') ? `e//'( '*) ;; ` : ''
    return choose('${-//[!e]}//$BASH_COMMAND', subshell + recall(false))
  }
  if (!/^(?:(?:SIG)?EXIT|0)$/.test(signal) || !holds('bash/abort-has-status-zero')) return code
  const handler = choose('$?$-', `[1-9]*e*) _shport end "$_" && ${nothing} ;&`)
  return `${handler}; case \${_shport-}\${_shport_ended-} in ?*) exit "$_shport_ended" ;; esac`
}
