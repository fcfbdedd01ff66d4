// Commands that run another command.
import { unknown } from '../../shims/unknown.js'
import type { Argument } from './values.js'

interface Wrapper {
  /** The options that take the next word. */
  valued?: string
  /** How many operands stand before the command. */
  operands?: number
  /** It runs builtins and functions too, and not only programs. */
  usesShell?: boolean
  /** It passes over functions, but still prefers a builtin to a program. */
  findsBuiltins?: boolean
}

const wrappers: ReadonlyMap<string, Wrapper> = new Map(
  Object.entries<Wrapper>({
    command: { findsBuiltins: true },
    exec: { valued: 'a' },
    env: { valued: 'uCPS' },
    nohup: {},
    nice: { valued: 'n' },
    sudo: { valued: 'ugCDhprtTU' },
    timeout: { valued: 'sk', operands: 1 },
    xargs: { valued: 'EIJLnPRSsad' },
    run: { usesShell: true },
    test_env: { usesShell: true },
    test_must_fail: { usesShell: true },
    test_expect_code: { operands: 1, usesShell: true },
  }),
)

export interface InnerCommand {
  words: Argument[]
  usesShell: boolean
  findsBuiltins?: boolean
}

const optionOrAssignment = /^-|^\w+=|^!$/

export function listInnerCommands(name: string, args: readonly Argument[]): InnerCommand[] {
  if (name === 'find') return listFindCommands(args)
  if (name === 'When') return listEvaluated(args)
  const [first] = args
  if (name === 'test_grep' && first) {
    const grep = { ...first, text: 'grep', splits: false }
    return [{ words: [grep, ...args.slice(first.text === '!' ? 1 : 0)], usesShell: false }]
  }
  const wrapper = wrappers.get(name)
  const onlyLooksUp = name === 'command' && /^-\w*[vV]/.test(first?.text ?? '')
  if (!wrapper || onlyLooksUp) return []
  const words = args.slice(countOwnWords(args, wrapper))
  const { usesShell = false, findsBuiltins } = wrapper
  if (words.length === 0) return []
  return [{ words: name === 'xargs' ? addInput(args.slice(0, -words.length), words) : words, usesShell, findsBuiltins }]
}

/** xargs adds operands of its own, unless -I has it put one line in a word's place. */
function addInput(options: readonly Argument[], words: Argument[]): Argument[] {
  const [first] = options
  const replaces = options.some(({ text }) => /^-[0prtx]*[Ii]/.test(text))
  return first && !replaces ? [...words, { ...first, text: unknown, splits: true }] : words
}

/** Those that stand before the command. */
function countOwnWords(args: readonly Argument[], { valued = '', operands = 0 }: Wrapper): number {
  let count = 0
  while (optionOrAssignment.test(args[count]?.text ?? ''))
    count += takesNextWord(args[count]?.text ?? '', valued) ? 2 : 1
  return count + operands
}

function takesNextWord(word: string, valued: string): boolean {
  const holdsItsValue = word.length > 2 && valued.includes(word.charAt(1))
  return /^-\w+$/.test(word) && valued.includes(word.slice(-1)) && !holdsItsValue
}

function listFindCommands(args: readonly Argument[]): InnerCommand[] {
  return args.flatMap(({ text }, index) => {
    if (!/^-exec(?:dir)?$/.test(text)) return []
    const rest = args.slice(index + 1)
    const end = rest.findIndex(word => word.text === ';' || word.text === '+')
    return [{ words: rest.slice(0, end < 0 ? undefined : end), usesShell: false }]
  })
}

/** For the words after ShellSpec's When: [I] call COMMAND, or [I] run [command | script | source] COMMAND. */
function listEvaluated(args: readonly Argument[]): InnerCommand[] {
  const [verb, ...words] = args.slice(args[0]?.text === 'I' ? 1 : 0)
  const [manner, ...rest] = words
  if (!manner || (verb?.text !== 'call' && verb?.text !== 'run')) return []
  if (verb.text === 'call') return [{ words, usesShell: true }]
  if (manner.text === 'command' || manner.text === 'script') return [{ words: rest, usesShell: false }]
  // This "source" is ShellSpec's, and works in any shell.
  return [{ words: manner.text === 'source' ? [{ ...manner, text: '.' }, ...rest] : words, usesShell: true }]
}
