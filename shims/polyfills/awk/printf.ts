// printf and sprintf: hands each conversion of a format its argument.
import { checkLength } from './budget.js'
import { countCharacters, encodeCharacter, findCharacters } from './characters.js'
import { choose, fail, holds, loseAfterNul, failIf, strikes } from './dialect.js'
import { convertNumber, isNumeric, type Layout, pad } from './format-number.js'
import { type Conversion, parseFormat } from './parse-format.js'
import { numericValue, toNumber, toText, type Scalar } from './values.js'

export function sprintf(format: string, ...args: Scalar[]): string {
  return loseAfterNul(formatValues(format, args))
}

export function formatValues(format: string, args: readonly Scalar[]): string {
  let used = 0
  const take = (position = ++used): Scalar =>
    position <= args.length ? args[position - 1] : fail(`the format ${JSON.stringify(format)} has too few arguments`)
  let text = ''
  for (const part of parseFormat(format)) {
    text += typeof part === 'string' ? part : convert(part, take)
    checkLength(text.length)
  }
  return text
}

function convert(conversion: Conversion, take: (position?: number) => Scalar): string {
  const { letter, position } = conversion
  if (position !== undefined) failIf('no-numbered-arguments', `the format ${conversion.text} numbers its argument`)
  if (letter === '%' && !holds('unknown-format-takes-argument')) return letter
  const isKnown = letter === 's' || letter === 'c' || isNumeric(letter)
  if (!isKnown) return conversion.text + (strikes('unknown-format-takes-argument') ? toText(take()) : '')
  if ((letter === 'i' || letter === 'u') && strikes('old-printf')) return conversion.text
  const layout = takeLayout(conversion, take)
  const value = take(position)
  if (letter === 's') return padText(cutText(toText(value), layout.precision), layout)
  if (letter === 'c') return padText(toCharacter(value), layout)
  const showsSign = Object.is(value, -0) && !'diouxX'.includes(letter)
  return convertNumber(showsSign && strikes('no-negative-zero') ? 0 : toNumber(value), letter, layout)
}

function cutText(text: string, length: number | undefined): string {
  if (length === undefined) return text
  return findCharacters(text)?.slice(0, length).join('') ?? text.slice(0, length)
}

function padText(text: string, layout: Layout): string {
  if (layout.width === 0) return text
  return pad(text, { ...layout, width: layout.width + text.length - countCharacters(text) })
}

function toCharacter(value: Scalar): string {
  const code = numericValue(value) ?? (strikes('old-printf') ? toNumber(value) : undefined)
  if (code !== undefined) return encodeCharacter(Math.trunc(code))
  return cutText(toText(value), 1) || choose('nul-ends-string', '\0', '')
}

function takeLayout({ flags, width = 0, precision }: Conversion, take: () => Scalar): Layout {
  const columns = width === '*' ? Math.trunc(toNumber(take())) : width
  const places = precision === '*' ? Math.trunc(toNumber(take())) : precision
  return {
    flags: columns < 0 ? `${flags}-` : flags,
    width: Math.abs(columns),
    precision: places !== undefined && places >= 0 ? places : undefined,
  }
}
