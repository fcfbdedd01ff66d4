// Answers a running shell that is about to call a builtin. The reply sets the array _shport_call to what it should run.
import { quote, quoteCommand } from '../../../../base/shell-quote.js'
import type { BashQuirkId } from '../../../tools/bash.js'
import type { Context } from '../../../wrapper/model.js'
import { editText, findFile, keepSourced, readSettings } from '../edits/copies.js'
import { spellMessage, spellNote } from '../edits/spelling.js'
import { compareAges } from '../calls/ages.js'
import { judgeCall } from '../calls/builtins.js'
import type { Outcome } from '../calls/outcome.js'
import { spellTrap } from './trap.js'

export interface BuiltinCall {
  /** The code around it looks at its status. */
  isTested: boolean
  /** Those of set -o and of shopt that are on. */
  options: readonly string[]
  path: string
  /** "builtin" or "command". */
  leaders: readonly string[]
  name: string
  args: readonly string[]
}

/** The builtin runs as it was called. */
const unchanged = ':'

export function adaptCall(call: BuiltinCall, context: Context): string {
  const { name, args, options } = call
  const settings = readSettings(context, options)
  const edit = (code: string): string => editText(code, { ...settings, kind: 'string' }, context).text
  const holds = (id: BashQuirkId): boolean => !settings.lifted.includes(id)
  if (name === '.' || name === 'source') return adaptSource(call, context)
  if (name === 'eval') {
    const code = (args[0] === '--' ? args.slice(1) : args).join(' ')
    return edit(code) === code ? unchanged : runWith(call, ['--', edit(code)])
  }
  if (name === 'trap') {
    const trap = spellTrap(args, { edit, holds })
    if (!trap) return unchanged
    const [first = [], second] = trap.calls
    return `${trap.before}\n${second ? runCode(trap.calls.map(quoteCommand).join(' && ')) : run(first)}`
  }
  const ages = name === 'test' || name === '[' ? compareAges(args, context) : undefined
  if (ages && holds('bash/ages-are-whole-seconds'))
    return spellOutcome({ id: 'bash/ages-are-whole-seconds', args: ages }, call)
  const hints = {
    isPosix: settings.isPosix,
    echoReadsEscapes: options.includes('xpg_echo'),
    isHeard: true,
    mentionsEscapes: true,
  }
  const outcome = judgeCall(name, args, hints)
  return outcome && (!outcome.id || holds(outcome.id)) ? spellOutcome(outcome, call) : unchanged
}

function spellOutcome({ id, args, failure, shows, before, code }: Outcome, call: BuiltinCall): string {
  const construct = quoteCommand([call.name, ...call.args])
  if (code) return runCode(code(id ? spellNote(id, construct) : ''))
  if (shows) return run(['_shport_aside', 'show', call.name, ...(args ?? call.args)])
  if (!failure) return [before, id && spellNote(id, construct), args && runWith(call, args)].filter(Boolean).join('\n')
  const message = spellMessage(failure.message && `${call.name}: ${failure.message}`)
  const refusal = `_shport_aside refuse ${id} ${spellMessage(construct)} ${failure.status} ${message}`
  return args ? runCode(`builtin ${quoteCommand([call.name, ...args])}; ${refusal}`) : `_shport_call=(${refusal})`
}

function adaptSource(call: BuiltinCall, context: Context): string {
  const id = 'bash/errexit-holds-in-source'
  const { options, path, leaders } = call
  const [name = '', ...rest] = call.args[0] === '--' ? call.args.slice(1) : call.args
  const isPosix = options.includes('posix')
  const settings = readSettings(context, options)
  const folders = [...(options.includes('sourcepath') ? path.split(':') : []), '']
  const file = findFile(name, folders, context)
  const isTested =
    call.isTested && options.includes('errexit') && !leaders.includes('command') && !settings.lifted.includes(id)
  if (file === undefined) return adaptOddSource(name, { ...call, isTested }, context)
  const copy = keepSourced(file, { ...settings, kind: 'file', isTested }, context)
  // In POSIX mode, today's bash would not look in the working folder.
  const found = copy ?? (isPosix && !file.includes('/') ? `./${file}` : undefined)
  return found === undefined ? unchanged : runWith(call, [found, ...rest])
}

/** The name is that of a pipe, or of nothing. */
function adaptOddSource(name: string, call: BuiltinCall, { caller, lifted }: Context): string {
  const construct = quoteCommand([call.name, ...call.args])
  const isPipe = /^\/dev\/fd\/\d\d+$/.test(name) || (!name.startsWith('/dev/') && caller.stat(name)?.isFIFO())
  if (isPipe && !lifted.includes('bash/source-reads-no-pipe')) {
    const steps = `${spellNote('bash/source-reads-no-pipe', construct)}; ${runWith(call, ['/dev/null'])}`
    return `[[ ! -p ${quote(name)} ]] || { ${steps}; }`
  }
  if (!call.options.includes('errexit') || /^(?:$|\/dev\/|\/proc\/)/.test(name) || caller.stat(name)) return unchanged
  const attempt = `_shport_abort=(0); ${quoteCommand([...call.leaders, call.name, name])}`
  if (call.isTested) return runCode(`${spellNote('bash/errexit-holds-in-source', construct)}; ${attempt}; exit 1`)
  return lifted.includes('bash/abort-has-status-zero') ? unchanged : runCode(`${attempt}; _shport_abort=(); ((0))`)
}

function runWith({ leaders, name }: BuiltinCall, args: readonly string[]): string {
  return run([...leaders, name, ...args])
}

/** Under eval it runs where the builtin was called, which a function would not. */
function runCode(code: string): string {
  return run(['builtin', 'eval', code])
}

function run(words: readonly string[]): string {
  return `_shport_call=(${quoteCommand(words)})`
}
