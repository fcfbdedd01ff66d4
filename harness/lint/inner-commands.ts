// Commands that run another command.
import { unknown } from '../../shims/inspect/unknown.js'
import type { Argument } from './values.js'

interface Wrapper {
  /** The options that take the next word. */
  valued?: string
  /** How many operands stand before the command. */
  operands?: number
  /** It runs builtins and functions too, and not only programs. */
  usesShell?: boolean
}

const wrappers: ReadonlyMap<string, Wrapper> = new Map(
  Object.entries<Wrapper>({
    command: {},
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
}

export function listInnerCommands(name: string, args: readonly Argument[]): InnerCommand[] {
  if (name === 'find') return listFindCommands(args)
  const [first] = args
  if (name === 'test_grep' && first)
    return [
      {
        words: [{ ...first, text: 'grep', splits: false }, ...args.slice(first.text === '!' ? 1 : 0)],
        usesShell: false,
      },
    ]
  const wrapper = wrappers.get(name)
  if (!wrapper || (name === 'command' && /^-\w*[vV]/.test(first?.text ?? ''))) return []
  let at = 0
  for (let word; (word = args[at]?.text) !== undefined && /^-|^\w+=|^!$/.test(word); at++) {
    if (
      /^-\w+$/.test(word) &&
      wrapper.valued?.includes(word.slice(-1)) &&
      !wrapper.valued.includes(word.length > 2 ? word.charAt(1) : '-')
    )
      at++
  }
  const words = args.slice(at + (wrapper.operands ?? 0))
  // xargs adds operands of its own.
  const added = name === 'xargs' && first ? [{ ...first, text: unknown, splits: true }] : []
  return words.length > 0 ? [{ words: [...words, ...added], usesShell: wrapper.usesShell ?? false }] : []
}

function listFindCommands(args: readonly Argument[]): InnerCommand[] {
  return args.flatMap(({ text }, index) => {
    if (!/^-exec(?:dir)?$/.test(text)) return []
    const rest = args.slice(index + 1)
    const end = rest.findIndex(word => word.text === ';' || word.text === '+')
    return [{ words: rest.slice(0, end < 0 ? undefined : end), usesShell: false }]
  })
}
