// Reads arguments as a system's getopt would.
import type { Grammar } from '../systems/system.js'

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

export function readShortOptions({ short }: Grammar): Map<string, Takes> {
  return new Map(
    [...short.matchAll(/([^:])(:*)/g)].map(([, letter = '', colons]) => [
      letter,
      colons === '' ? 'nothing' : colons === ':' ? 'value' : 'attached value',
    ]),
  )
}

export function parseOptions(args: readonly string[], grammar: Grammar): ParsedCall {
  const letters = readShortOptions(grammar)
  const rest = [...args]
  const options: Option[] = []
  const operands: string[] = []
  const takeValue = (name: string): string => {
    const value = rest.shift()
    if (value === undefined) throw new MissingValue(`option requires an argument -- ${name}`)
    return value
  }

  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    if (word.startsWith('--')) {
      options.push(readLong(word.slice(2), grammar, takeValue))
    } else if (!/^-./s.test(word)) {
      operands.push(word)
      if (!grammar.permutes) break
    } else {
      for (let cluster = word.slice(1); cluster !== '';) {
        const number = grammar.takesNumber ? /^\d+/.exec(cluster)?.[0] : undefined
        const name = cluster.charAt(0)
        const takes = letters.get(name)
        cluster = cluster.slice(number?.length ?? 1)
        if (number) options.push({ name: '#', value: number })
        else if (!takes) throw new UnknownOption(name, false)
        else if (takes === 'nothing') options.push({ name })
        else {
          options.push({ name, value: cluster || (takes === 'value' ? takeValue(name) : undefined) })
          break
        }
      }
    }
  }
  return { options, operands: [...operands, ...rest] }
}

/** A long name may be cut short, as long as only one fits. */
function readLong(text: string, { long = '' }: Grammar, takeValue: (name: string) => string): Option {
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
