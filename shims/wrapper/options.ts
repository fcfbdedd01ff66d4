// Reads arguments as a system's getopt would.
import type { Grammar } from './grammar.js'

export interface Option {
  /** Its letter, or its long name if it has none. A number that stands as an option is named "#". */
  name: string
  value?: string
}

export interface ParsedCall {
  options: Option[]
  operands: string[]
}

export class UnknownOption extends Error {
  constructor(
    readonly option: string,
    readonly isLong: boolean,
    hasLongOptions = false,
  ) {
    super(hasLongOptions ? `unrecognized option '--${option}'` : `illegal option -- ${isLong ? '-' : option}`)
  }

  idFor(tool: string): string {
    return `${tool}/no-${this.isLong ? '-' : ''}${this.option}`
  }
}

export class MissingValue extends Error {}

type Takes = 'nothing' | 'value' | 'attached value'
type TakeValue = (name: string) => string

const takesByColons: Record<string, Takes> = { '': 'nothing', ':': 'value', '::': 'attached value' }
const shortOptionsByText = new Map<string, ReadonlyMap<string, Takes>>()

/** The translator asks at every call, so the answers are kept. */
export function readShortOptions({ short }: Grammar): ReadonlyMap<string, Takes> {
  const kept = shortOptionsByText.get(short)
  if (kept) return kept
  const options = new Map<string, Takes>()
  for (const [, letter = '', colons = ''] of short.matchAll(/([^:])(:*)/g)) {
    options.set(letter, takesByColons[colons] ?? 'nothing')
  }
  shortOptionsByText.set(short, options)
  return options
}

export function parseOptions(args: readonly string[], grammar: Grammar): ParsedCall {
  const options: Option[] = []
  const operands: string[] = []
  let next = 0
  const takeValue = (name: string): string => {
    const value = args[next++]
    if (value === undefined) throw new MissingValue(`option requires an argument -- ${name}`)
    return value
  }

  for (let word = args[next++]; word !== undefined && word !== '--'; word = args[next++]) {
    if (word.startsWith('--')) {
      options.push(readLong(word.slice(2), grammar, takeValue))
    } else if (/^-./s.test(word)) {
      options.push(...readCluster(word.slice(1), grammar, takeValue))
    } else {
      operands.push(word)
      if (!grammar.permutes) break
    }
  }
  return { options, operands: operands.concat(args.slice(next)) }
}

/** Of options that undo each other, the one that was given last. A string stands for its letters. */
export function findLast({ options }: ParsedCall, names: Iterable<string>): string | undefined {
  const wanted = [...names]
  return options.findLast(({ name }) => wanted.includes(name))?.name
}

/** The letters after one "-". */
function* readCluster(cluster: string, grammar: Grammar, takeValue: TakeValue): Generator<Option> {
  const letters = readShortOptions(grammar)
  for (let rest = cluster; rest !== '';) {
    const number = grammar.takesNumber ? /^\d+/.exec(rest)?.[0] : undefined
    const name = rest.charAt(0)
    const takes = letters.get(name)
    rest = rest.slice(number?.length ?? 1)
    if (number) yield { name: '#', value: number }
    else if (!takes) throw new UnknownOption(name, false)
    else if (takes === 'nothing') yield { name }
    else {
      yield { name, value: rest || (takes === 'value' ? takeValue(name) : undefined) }
      return
    }
  }
}

/** A long name may be cut short, as long as only one fits. */
function readLong(text: string, { long = '' }: Grammar, takeValue: TakeValue): Option {
  const [, given = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? []
  const known = [...long.matchAll(/([\w-]+)(=|\[=\])?(?:\/(\S))?/g)].map(([, name = '', takes, letter]) => ({
    name,
    takes,
    letter,
  }))
  const near = known.filter(({ name }) => name.startsWith(given))
  const isUnambiguous = new Set(near.map(({ name, letter }) => letter ?? name)).size === 1
  const match = near.find(({ name }) => name === given) ?? (isUnambiguous ? near[0] : undefined)
  if (!match || (attached !== undefined && !match.takes)) throw new UnknownOption(given, true, long !== '')
  return { name: match.letter ?? match.name, value: attached ?? (match.takes === '=' ? takeValue(given) : undefined) }
}
