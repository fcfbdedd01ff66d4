// Answers feature × platform, where a feature is a command or an option that a program reports of itself.
import { printable } from '../../base/text.js'
import { suggest, UsageError } from '../../base/usage-error.js'
import type { Platform } from '../platform/platform.js'
import { askEach, type Answers, type ProbeContext } from './ask.js'
import type { Vocabulary } from './help-text.js'
import type { Releases } from './history.js'
import { openProgram, type ReadVocabulary } from './vocabulary.js'

export interface FeatureOptions {
  /** Commands and options to look for, such as "fetch --atomic". */
  has?: readonly string[]
  /** List the commands of the program, or those of this command. */
  commands?: string | boolean
  /** List the options of the program, or those of this command. */
  options?: string | boolean
}

/** The words after the program's name, parted where the options start. */
interface Phrase {
  command: string[]
  options: string[]
}

export function wantsFeatures({ has = [], commands = false, options = false }: FeatureOptions): boolean {
  return has.length > 0 || commands !== false || options !== false
}

export async function askForFeatures(
  platforms: readonly Platform[],
  { program, order }: Releases,
  wanted: FeatureOptions,
  context: ProbeContext,
): Promise<Answers[]> {
  const having = platforms.filter(({ plan }) => order.some(({ platform }) => platform === plan.name))
  const readers = await askEach(having, platform => openProgram(program, platform, context))
  const readAll = (command: readonly string[]): Promise<Map<string, Vocabulary>> =>
    askEach(having, ({ plan }) => (readers.get(plan.name) as ReadVocabulary)(command))
  const listAll = async (kind: keyof Vocabulary, command: readonly string[]): Promise<string[]> =>
    [...new Set([...(await readAll(command)).values()].flatMap(vocabulary => vocabulary[kind]))].sort()

  const phrases = (wanted.has ?? []).map(text => readPhrase(text, program))
  if (phrases.some(({ command, options }) => command.length + options.length === 0))
    throw new UsageError("--has needs a command or an option, as in --has 'fetch --atomic'.")
  for (const kind of ['commands', 'options'] as const) {
    const given = wanted[kind] ?? false
    if (given === false) continue
    const { command } = readPhrase(given === true ? '' : given, program)
    const names = await listAll(kind, command)
    if (names.length === 0) {
      const hint =
        command.length > 0
          ? suggest(
              command.at(-1) ?? '',
              (await listAll('commands', command.slice(0, -1))).filter(name => name !== command.at(-1)),
            )
          : ''
      throw new UsageError(`"${[program, ...command].join(' ')}" reports no ${kind} on any of these platforms.${hint}`)
    }
    // "--no-x" beside "--x" would only double the list.
    const listed = names.filter(name => !(name.startsWith('--no-') && names.includes(name.replace('no-', ''))))
    phrases.push(
      ...listed.map(name =>
        kind === 'commands' ? { command: [...command, name], options: [] } : { command, options: [name] },
      ),
    )
  }

  // By name, since --has may ask for what a list has too.
  const rows = new Map<string, Answers>()
  for (const { command, options } of phrases) {
    const [kind, owner, sought] =
      options.length > 0
        ? (['options', command, options] as const)
        : (['commands', command.slice(0, -1), command.slice(-1)] as const)
    const vocabularies = await readAll(owner)
    const results = platforms.map(
      ({ plan: { name } }) => [name, sought.every(word => vocabularies.get(name)?.[kind].includes(word))] as const,
    )
    const name = [program, ...command, ...options].join(' ')
    rows.set(name, { name, results: Object.fromEntries(results) })
  }
  return [...rows.values()]
}

/** The program's own name in front is dropped, and so is an option's value. */
function readPhrase(text: string, program: string): Phrase {
  const given: string[] = text.match(/\S+/g) ?? []
  const words = given[0] === program ? given.slice(1) : given
  const command = words.filter(word => !word.startsWith('-'))
  if (command.some((word, index) => words[index] !== word || !/^\w[\w.:-]*$/.test(word))) {
    throw new UsageError(
      `"${printable(text)}" is not a command followed by options. Leave out any arguments, as in 'fetch --atomic'.`,
    )
  }
  return { command, options: words.slice(command.length).map(word => word.replace(/=.*/, '')) }
}
