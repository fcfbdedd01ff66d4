// macOS's bash and sh. The host's bash plays both: it reads shell/prologue.sh, and then code that has been edited.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import { OutOfReach } from '../../wrapper/caller.js'
import { print } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { keepText } from '../editing/keep-text.js'
import { oldShellOptions } from './calls/builtins.js'
import { editText, findFile, keepScript, readSettings } from './edits/copies.js'
import { countLineEnds } from './edits/draft.js'
import { readInvocation, type Invocation } from './invocation.js'
import { addStep, prepareLaunch, spellLaunch, type Launch } from './launch.js'
import type { Settings } from './edits/place.js'
import { describeVersion } from './version.js'

/** Linux takes no argument of 128 KB. */
const longestCommand = 100_000
const usageStatus = 2
/** A restricted or interactive shell would read no prologue, and the others run nothing. */
const needsNoImitation = /^(?:-[irD]|--(?:help|restricted|dump-.*|wordexp))$/
const plainStart = '_shport_start_plain "$@"'

export const bashModel: ToolModel = {
  translate(call) {
    const invocation = readInvocation(call.args)
    const { longOptions, options, source, operands } = invocation
    const words = [...longOptions, ...options.map(option => option.join(' '))]
    if (words.includes('--version') && !call.lifted.includes('bash/version')) return print(describeVersion(call))
    if (words.some(word => needsNoImitation.test(word)) || (source === 'command' && operands.length === 0))
      return plainStart
    const newer = options.find(([option, name]) => option?.endsWith('O') && name && !oldShellOptions.includes(name))
    if (newer && !call.lifted.includes('bash/no-newer-options')) return refuseOption(newer, call)

    const launch = prepareLaunch(invocation, call)
    const settings = { ...readSettings(call, launch.options), kind: 'script' } as const
    if (words.includes('-n') || words.includes('-o noexec')) return checkSyntax(invocation, settings, call)
    const start = source === 'command' ? startCommand : source === 'file' ? startFile : startInput
    return start(operands, launch, settings, call)
  },
}

type Start = (operands: readonly string[], launch: Launch, settings: Settings, call: Call) => string

const startCommand: Start = ([code = '', ...rest], launch, settings, call) => {
  const { before } = launch
  const command = spellLaunch(launch)
  const { text } = editText(code, settings, call)
  if (text.length > longestCommand) return plainStart
  const name = rest.length === 0 ? ' "$_shport_name"' : ''
  const string = code.includes('BASH_EXECUTION_STRING') ? addStep(`BASH_EXECUTION_STRING=${quote(code)}`) : ''
  const zero = settings.isOnBash4 ? addStep(`_shport_zero=(${quote(rest[0] ?? call.tool)})`) : ''
  if (text !== code || zero) return `${before}${string}${zero}${command} -- ${quoteCommand([text, ...rest])}${name}`
  return `${before}${keepOperands(rest.length + 1, call)}${command} -- "$@"${name}`
}

const startFile: Start = (operands, launch, settings, call) => {
  const [name = '', ...rest] = operands
  const descriptor = name === '/dev/stdin' ? '0' : /^\/dev\/fd\/(\d+)$/.exec(name)?.[1]
  if (descriptor !== undefined) return startOnStream(descriptor, ['--', ...operands], launch, call)
  const path = findScript(name, call)
  const copy = path === undefined ? undefined : keepScript(path, name, settings, call)
  const script = copy === undefined ? '' : `${quote(copy)} `
  const shift = keepOperands(copy ? rest.length : operands.length, call)
  return `${launch.before}${shift}${spellLaunch(launch)} -- ${script}"$@"`
}

/** Commands may read on from the same input, so the edited text takes its place. */
const startInput: Start = (operands, { before, ...rest }, settings, call) => {
  const launch = { ...rest, before: before + addStep(`BASH_ARGV0=${call.tool} _shport_zero=(${call.tool})`) }
  const input = call.caller.stat('/dev/stdin')
  if (!input || input.isCharacterDevice()) return plainStart
  const words = ['-s', '--', ...operands]
  try {
    const { text } = editText(call.caller.takeInput().toString('latin1'), settings, call)
    return `${launch.before}${spellLaunch(launch)} ${quoteCommand(words)} <${quote(keepText('input', text, call))}`
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error
    // The translator has Node run this model again, with what it took.
    call.caller.requireOwnProcess()
    return startOnStream('0', words, launch, call)
  }
}

/** Code that is long, or slow to come, is edited on its way. Only bash can start the editor beside it. */
function startOnStream(descriptor: string, words: readonly string[], launch: Launch, call: Call): string {
  const { system, release, holding, bashVersion, temporaryFolder } = call
  const facts = JSON.stringify({ tool: 'bash input', system, release, holding, bashVersion, temporaryFolder })
  return [
    `${launch.before}_shport_descriptor=${descriptor}`,
    `_shport_editor=${quote(`run ${quote(facts)} ${launch.options.join(' ')}`)}`,
    `${spellLaunch({ ...launch, starter: '_shport_start_on_stream' })} ${quoteCommand(words)}`,
  ].join('\n')
}

/** With -n nothing runs, so no edit could report the error. */
function checkSyntax({ source, operands: [first = ''] }: Invocation, settings: Settings, call: Call): string {
  const path = source === 'file' ? findScript(first, call) : undefined
  const code = source === 'command' ? first : path && call.caller.readFile(path)?.toString('latin1')
  const refusal = code && editText(code, settings, call).refusal
  if (!refusal || (refusal.only?.option === 'extglob' && call.args.includes('extglob'))) return plainStart
  const line = countLineEnds(code.slice(0, refusal.pos)) + 1
  const record = note(refusal.id, {
    tool: 'bash',
    args: [`${path ?? ''}:${line}`, code.slice(refusal.pos, refusal.end)],
  })
  return `${record}\n${print(`${path ?? call.tool}: line ${line}: ${refusal.message}\n`)} >&2\nexit ${usageStatus}`
}

function refuseOption(option: readonly string[], { tool }: Call): string {
  const record = note('bash/no-newer-options', { tool: 'bash', args: [':0', [tool, ...option].join(' ')] })
  return `${record}\n${print(`${tool}: ${option[1]}: invalid shell option name\n`)} >&2\nexit ${usageStatus}`
}

function findScript(name: string, call: Call): string | undefined {
  return findFile(name, [''], call) ?? findFile(name, call.caller.variable('PATH')?.split(':') ?? [], call)
}

/** A short reply is read faster, so it leaves the operands where they are. */
function keepOperands(count: number, { args }: Call): string {
  return args.length === count ? '' : `shift ${args.length - count}\n`
}
