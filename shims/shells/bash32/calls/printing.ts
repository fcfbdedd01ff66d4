// echo and printf in bash 3.2.
import { fail, type Judge } from './outcome.js'

const directive = /%%|%[-+ #0']*[\d*]*(?:\.[\d*]*)?[hjlLtz]*([^])/g

export const judgeEcho: Judge = (args, { echoReadsEscapes }) => {
  const options = readEchoOptions(args).replaceAll('n', '')
  if (!(options ? options.endsWith('e') : echoReadsEscapes)) return undefined
  const kept = args.map(word => keepEscapes(word, /[eEuU]/))
  if (kept.every((word, index) => word === args[index])) return undefined
  const hasEscapeE = args.some(word => keepEscapes(word, /[eE]/) !== word)
  return { id: hasEscapeE ? 'bash/echo-keeps-escape-e' : 'bash/no-unicode-escapes', args: kept }
}

export const judgePrintf: Judge = args => {
  const { variable, options, format, values } = readPrintf(args)
  if (variable?.includes('[')) return fail('bash/no-newer-options', 2, `\`${variable}': not a valid identifier`)
  const directives = [...format.matchAll(directive)].filter(([, letter]) => letter)
  const newer = directives.find(([, letter]) => letter === '(' || letter === 'Q')
  if (newer) {
    const before = [...options, format.slice(0, newer.index), ...values.slice(0, directives.indexOf(newer))]
    const failure = fail('bash/no-newer-options', 1, `\`${newer[1]}': invalid format character`)
    return variable === undefined ? { ...failure, args: before } : failure
  }
  const isExpanded = (index: number): boolean => directives[index % directives.length]?.[1] === 'b'
  const kept = [format, ...values].map((word, at) =>
    at === 0 || isExpanded(at - 1) ? keepEscapes(word, /[uU]/) : word,
  )
  const isSame = kept.every((word, index) => word === args[options.length + index])
  return isSame || args.length === options.length
    ? undefined
    : { id: 'bash/no-unicode-escapes', args: [...options, ...kept] }
}

export function readEchoOptions(args: readonly string[]): string {
  const firstText = args.findIndex(word => !/^-[neE]+$/.test(word))
  return args
    .slice(0, firstText < 0 ? undefined : firstText)
    .join('')
    .replaceAll('-', '')
}

export function readPrintf(args: readonly string[]): {
  variable?: string
  options: string[]
  format: string
  values: string[]
} {
  const variable = args[0] === '-v' ? args[1] : undefined
  const count = variable === undefined ? 0 : 2
  const options = args.slice(0, args[count] === '--' ? count + 1 : count)
  const [format = '', ...values] = args.slice(options.length)
  return { variable, options, format, values }
}

/** Doubles the backslash of each escape with one of these letters. */
function keepEscapes(text: string, letters: RegExp): string {
  return text.replace(/\\[^]/g, escape => (letters.test(escape) ? `\\${escape}` : escape))
}
