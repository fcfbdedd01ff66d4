// The builtins whose calls may differ in bash 3.2. Each is judged as the code is edited, and if need be as it runs.
import { quoteCommand } from '../../../../base/shell-quote.js'
import { isKnown } from '../../../unknown.js'
import { isAgeOperator } from './ages.js'
import { fail, type Hints, type Judge, type Outcome } from './outcome.js'
import { judgeEcho, judgePrintf, readEchoOptions, readPrintf } from './printing.js'

export const oldShellOptions = `cdable_vars cdspell checkhash checkwinsize cmdhist compat31 dotglob execfail
  expand_aliases extdebug extglob extquote failglob force_fignore gnu_errfmt histappend histreedit histverify
  hostcomplete huponexit interactive_comments lithist login_shell mailwarn no_empty_cmd_completion nocaseglob
  nocasematch nullglob progcomp promptvars restricted_shell shift_verbose sourcepath xpg_echo`.split(/\s+/)

const newerOptions = 'bash/no-newer-options'
const comparison = /^(?:[=!]?=|[<>]|-(?:eq|ne|[lg][te]|[no]t|ef))$/
const shown: Outcome = { shows: true }

const judgeRead: Judge = args => {
  const options = readOptions(args, 'adinNptu')
  const timeout = options.get('t')
  const isWhole = timeout === undefined || !isKnown(timeout) || !/^\d*\.\d*$|^0+$/.test(timeout)
  if (isWhole) return refuseOptions('Ni', options)
  const complaint = timeout.includes('.') ? `${timeout}: invalid timeout specification` : ''
  return fail('bash/read-takes-whole-seconds', 1, complaint)
}

const judgeShopt: Judge = (args, { isPosix }) => {
  const options = readOptions(args)
  const names = args.filter(word => !word.startsWith('-'))
  if (options.has('o')) return undefined
  // Apple's echo needs no such option in POSIX mode, so there it is said to be off, and can't be switched off.
  if (isPosix && names.join() === 'xpg_echo' && !options.has('s'))
    return { code: () => `(builtin shopt -u xpg_echo; builtin shopt ${quoteCommand(args)})` }
  const lists = names.length === 0 && !options.has('s') && !options.has('u')
  if (lists) return { code: () => `builtin shopt ${quoteCommand([...args, ...oldShellOptions])} || :` }
  const newer = names.filter(name => isKnown(name) && !oldShellOptions.includes(name))
  if (newer.length === 0) return undefined
  const failure = fail(newerOptions, 1, `${newer[0]}: invalid shell option name`)
  return newer.length === names.length ? failure : { ...failure, args: args.filter(word => !newer.includes(word)) }
}

const judgeTest: Judge = args => {
  const isOperator = (word: string, at: number): boolean =>
    (word === '-v' || word === '-R') &&
    /^(?:|[!(]|-[ao])$/.test(args[at - 1] ?? '') &&
    (at === 0 || args[at - 1] !== '') &&
    at + 1 < args.length &&
    !comparison.test(args[at + 1] ?? '')
  const operator = args.find(isOperator)
  return operator === undefined ? undefined : fail('bash/no-test-v', 2, `${operator}: unary operator expected`)
}

const judgeCd: Judge = args => {
  const firstOperand = args.findIndex(word => !/^-./.test(word))
  if (firstOperand < 0 || firstOperand === args.length - 1) return refuseOptions('e@-', readOptions(args), 1)
  return { id: 'bash/cd-ignores-more-operands', args: args.slice(0, firstOperand + 1) }
}

const judgeUnset: Judge = args => {
  const negative = args.find(word => /^\w+\[\s*-\d+\]$/.test(word))
  const dashed = args[0] === '-f' ? undefined : args.find(word => /^\w+[-:.][\w:.-]*$/.test(word))
  if (dashed)
    return {
      ...fail('bash/unset-needs-f', 1, `\`${dashed}': not a valid identifier`),
      args: args.filter(word => word !== dashed),
    }
  if (!negative) return refuseOptions('n', readOptions(args))
  const failure = fail('bash/no-negative-subscripts', 1, `${negative.replace(/^\w+/, '')}: bad array subscript`)
  return { ...failure, args: args.filter(word => word !== negative) }
}

/** Apple's echo follows POSIX mode. */
const judgeSet: Judge = (args, { isHeard }) => {
  const at = args.findIndex((word, index) => word === 'posix' && /^[-+]\w*o$/.test(args[index - 1] ?? ''))
  if (at > 0) return { before: `builtin shopt ${args[at - 1]?.startsWith('-') ? '-s' : '-u'} xpg_echo` }
  return args.length === 0 && isHeard ? shown : undefined
}

const judgeDeclare: Judge = (args, { isHeard }) => {
  const options = readOptions(args)
  const hasNames = args.some(word => !/^[-+]/.test(word))
  const prints = !hasNames || options.has('p') || (options.has('f') && options.size === 1)
  if (hasNames && options.has('p') && (options.has('f') || options.has('F')))
    return fail('bash/declare-p-ignores-f', 1, `${args.at(-1)}: not found`)
  if (!prints || !isHeard) return undefined
  if (args.join(' ') === '-p') return { ...shown, args: [] }
  return refuseOptions('A', options) ?? refuseOptions('glnu', options) ?? shown
}

const judgeType: Judge = (args, { isHeard }) => {
  const names = args.filter(word => !word.startsWith('-'))
  if (names.length < 2) return isHeard && !/^-\w*[tpP]/.test(args[0] ?? '') ? shown : undefined
  const options = args.filter(word => word.startsWith('-'))
  const findsAny = names.map(name => `builtin type ${quoteCommand([...options, name])}`).join(' || ')
  const code = (note: string): string =>
    `_shport_aside show type ${quoteCommand(args)} || { { ${findsAny}; } &>/dev/null && ${note}; }`
  return { id: 'bash/type-needs-only-one', code }
}

const lacked: Judge = () => ({ id: 'bash/no-mapfile' })

const judges: ReadonlyMap<string, Judge> = new Map(
  Object.entries<Judge>({
    '[': (args, hints) => judgeTest(args.slice(0, -1), hints),
    'cd': judgeCd,
    'compgen': (args, { isHeard }) => (isHeard && /^-\w*[vcA]/.test(args[0] ?? '') ? shown : undefined),
    'declare': judgeDeclare,
    'echo': judgeEcho,
    'help': args => refuseOptions('dm', readOptions(args)),
    'mapfile': lacked,
    'printf': judgePrintf,
    'read': judgeRead,
    'readarray': lacked,
    'set': judgeSet,
    'shopt': judgeShopt,
    'test': judgeTest,
    'type': judgeType,
    'typeset': judgeDeclare,
    'ulimit': args => refuseOptions('bkPRT', readOptions(args)),
    'unset': judgeUnset,
    'wait': args => refuseOptions('fnp', readOptions(args)),
  }),
)

export function judgeCall(name: string, args: readonly string[], hints: Hints): Outcome | undefined {
  return judges.get(name)?.(args, hints)
}

/** Whether words that only a run can tell may make the call differ. Asking costs time, so the unlikely is let pass. */
export function dependsOnValues(name: string, args: readonly string[], hints: Hints): boolean {
  if (['.', 'source', 'eval', 'trap'].includes(name)) return true
  if (name === 'test' || name === '[') return args.some(isAgeOperator)
  if (args.every(isKnown)) return false
  if (name === 'echo') return readEchoOptions(args).includes('e') || (hints.echoReadsEscapes && hints.mentionsEscapes)
  if (name === 'read') return !isKnown(readOptions(args, 'adinNptu').get('t') ?? '')
  if (name !== 'printf') return name === 'shopt'
  const { variable = '', format } = readPrintf(args)
  return !isKnown(format) || !isKnown(variable) || (format.includes('%b') && hints.mentionsEscapes)
}

/** By letter. `valued` are the letters that take a value. */
function readOptions(args: readonly string[], valued = ''): Map<string, string> {
  const options = new Map<string, string>()
  const words = [...args]
  for (let word = words.shift(); word !== undefined && /^-./.test(word) && word !== '--'; word = words.shift()) {
    const [, flags = '', last, attached] = new RegExp(`^-([^${valued}]*)(.?)(.*)`, 's').exec(word) ?? []
    for (const letter of flags) options.set(letter, '')
    if (last) options.set(last, attached || (words.shift() ?? ''))
  }
  return options
}

function refuseOptions(newer: string, options: ReadonlyMap<string, string>, status = 2): Outcome | undefined {
  const letter = [...options.keys()].find(option => newer.includes(option))
  const id = letter === 'A' ? 'bash/no-associative-arrays' : newerOptions
  return letter === undefined ? undefined : fail(id, status, `-${letter}: invalid option`)
}
