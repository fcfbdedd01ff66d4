// Spells the start of the host's bash, so that it reads the prologue and then has the options that were asked for.
import { quote, quoteCommand } from '../../../base/shell-quote.js'
import type { Call } from '../../wrapper/model.js'
import { editText, readSettings } from './edits/copies.js'
import type { Invocation } from './invocation.js'

export interface Launch {
  /** Those that the prologue sets, by the names that set -o has. */
  options: string[]
  /** Commands that come first. */
  before: string
  /** The function of shell/start.sh that starts the command. */
  starter: '_shport_start' | '_shport_start_on_stream'
  /** The program with all but its operands. */
  command: string
}

/** These would keep bash from reading the prologue, or would act on it, or decide an edit. It sets them as it ends. */
const lateOptions: Readonly<Record<string, string>> = {
  '-a': 'allexport',
  '-p': 'privileged',
  '-u': 'nounset',
  '-v': 'verbose',
  '-x': 'xtrace',
  '--posix': 'posix',
  '--verbose': 'verbose',
}
const lateNames = Object.values(lateOptions)
const ownProfiles = ['$HOME/.bash_profile', '$HOME/.bash_login', '$HOME/.profile']
const exportedFunction = /^(BASH_FUNC_(.+)%%=)(\(\) \{[^]*)/

export function prepareLaunch({ longOptions, options }: Invocation, call: Call): Launch {
  const { caller } = call
  const startupFile = caller.variable('BASH_ENV')
  const posixlyCorrect = caller.variable('POSIXLY_CORRECT')
  const inherited = caller.variable('SHELLOPTS')?.split(':')
  const all = [...longOptions.map(word => [word]), ...options]
  const late = new Set([
    ...(call.tool === 'sh' || posixlyCorrect !== undefined ? ['posix'] : []),
    ...(inherited ?? []).filter(name => lateNames.includes(name)),
    ...all.flatMap(option => findLateName(option) ?? []),
  ])
  const isPosix = late.has('posix')
  const ownStartup = isPosix || late.has('privileged') ? undefined : startupFile
  const words = all.flat()
  const readsProfile = (words.includes('-l') || words.includes('--login')) && !words.includes('--noprofile')
  const steps = [
    startupFile === undefined ? '' : `export BASH_ENV=${quote(startupFile)}`,
    posixlyCorrect === undefined ? '' : `export POSIXLY_CORRECT=${quote(posixlyCorrect)}`,
    ...(readsProfile ? [load('/etc/profile'), load(...ownProfiles.slice(call.tool === 'sh' ? -1 : 0))] : []),
    ownStartup ? load(ownStartup) : '',
    isPosix ? 'shopt -s xpg_echo' : '',
    late.size === 0 ? '' : `_shport_options=(${[...late].map(name => `-o ${name}`).join(' ')})`,
  ].filter(Boolean)
  // dash has dropped the variables whose names it can't spell, and bash can't export this one itself.
  const dropped = caller.listEnvironment().filter(entry => !/^[a-z_]\w*=/i.test(entry) && /^[^-=][^=]*=/.test(entry))
  const restored = dropped.map(entry => editExported(entry, call))
  const needsEnv = restored.length > 0 || inherited || call.programs.sh?.endsWith('/bash')
  const kept = inherited ? [`SHELLOPTS=${inherited.filter(name => !lateNames.includes(name)).join(':')}`] : []
  const early = all.filter(option => !findLateName(option)).flat()
  return {
    options: [...late],
    before: steps.length === 0 ? '' : addStep(steps.join('\n')),
    starter: '_shport_start',
    command: [
      ...(needsEnv ? [quoteCommand([call.programs.env ?? 'env', 'BASH_SOURCE=', ...kept, ...restored])] : []),
      // Without --norc, a bash whose input is a socket takes itself for a remote shell, and reads ~/.bashrc.
      `"$_shport_bash" --norc ${readsProfile ? '--noprofile ' : ''}${quoteCommand(early)}`,
    ].join(' '),
  }
}

export function spellLaunch({ starter, command }: Launch): string {
  return `${starter} ${command}`
}

/** The command that has the prologue run this code too. */
export function addStep(code: string): string {
  return `export _shport_steps="\${_shport_steps-}"${quote(`${code}\n`)}\n`
}

/** The step that loads the first of these start-up files that exists. bash itself would load it before the prologue. */
function load(...files: readonly string[]): string {
  return `if _shport start_up ${quoteCommand(files)}; then . "$_shport_startup" || :; fi`
}

function findLateName([option = '', name = '']: readonly string[]): string | undefined {
  return option === '-o' ? lateNames.find(late => late === name) : lateOptions[option]
}

/** A function that a newer bash has exported is yet to be edited. */
function editExported(entry: string, call: Call): string {
  const [, variable, name, body] = exportedFunction.exec(entry) ?? []
  if (variable === undefined || entry.includes('_shport')) return entry
  const { text, refusal } = editText(`${name} ${body}`, { ...readSettings(call, []), kind: 'string' }, call)
  return refusal || !text.startsWith(`${name} (`) ? entry : variable + text.slice(`${name} `.length)
}
