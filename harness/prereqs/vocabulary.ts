// Asks one release of a program which commands and options it has.
import type { Platform } from '../platform/platform.js'
import { callOn, type ProbeContext } from './ask.js'
import { readHelp, type Vocabulary } from './help-text.js'

type Call = (...args: string[]) => Promise<{ succeeded: boolean; output: string }>

/** Given a command's words, or none for the program itself. A command that is not there has an empty vocabulary. */
export type ReadVocabulary = (command: readonly string[]) => Promise<Vocabulary>

export async function openProgram(program: string, platform: Platform, context: ProbeContext): Promise<ReadVocabulary> {
  // A command that takes no notice of --help then acts on an empty folder, and without the user's aliases.
  const cwd = context.workspace.makeFolder()
  const env = { HOME: cwd, XDG_CONFIG_HOME: cwd, LC_ALL: 'C' }
  const call: Call = (...args) =>
    callOn(platform, [platform.sh, '-c', 'exec "$@"', 'sh', program, ...args], context, { cwd, env })
  // Most of Git's commands answer only inside a repository.
  if (program === 'git') await call('init', '--quiet')

  const known = new Map<string, Vocabulary>()
  return async function read(command): Promise<Vocabulary> {
    const name = command.at(-1)
    // For a command that it lacks, a program may print its general help.
    if (name !== undefined && !(await read(command.slice(0, -1))).commands.includes(name))
      return { commands: [], options: [] }
    const key = command.join(' ')
    const vocabulary =
      known.get(key) ??
      (program === 'git'
        ? await askGit(call, command)
        : readHelp((await call(...command, '--help')).output, [program, ...command]))
    known.set(key, vocabulary)
    return vocabulary
  }
}

async function askGit(call: Call, command: readonly string[]): Promise<Vocabulary> {
  if (command.length === 0)
    return { commands: await listGitCommands(call), options: readHelp((await call('--help')).output, ['git']).options }
  // -h adds the short options, and answers for scripts and for releases that have no helper.
  const { commands, options } = readHelp((await call(...command, '-h')).output, ['git', ...command])
  const words = await askCompletionHelper(call, command)
  return {
    commands: [...commands, ...words.filter(word => !word.startsWith('-'))],
    options: [...options, ...words.filter(word => /^--./.test(word)).map(word => word.replace(/=$/, ''))],
  }
}

async function listGitCommands(call: Call): Promise<string[]> {
  const { succeeded, output } = await call('--list-cmds=main')
  // A release without that option has a table of names in its help.
  const lines = succeeded
    ? output.split('\n')
    : (await call('help', '-a')).output.split('\n').filter(line => /^ {2}\w/.test(line))
  // In a build tree, sources such as git-svn.perl are listed too.
  return lines.flatMap(line => line.match(/\S+/g) ?? []).filter(name => !name.includes('.'))
}

/** The first form also lists the options that are hidden from completion. */
async function askCompletionHelper(call: Call, command: readonly string[]): Promise<string[]> {
  for (const helper of ['--git-completion-helper-all', '--git-completion-helper']) {
    const { succeeded, output } = await call(...command, helper)
    // rev-parse prints back what it does not know, and others print their usage.
    if (succeeded && !output.includes(helper) && /^[\w =.-]*\n?$/.test(output)) return output.match(/\S+/g) ?? []
  }
  return []
}
