// printf and sprintf: hands each conversion of a format its argument.
import { checkLength } from './budget.js'
import { choose, fail, loseAfterNul, failIf, strikes } from './dialect.js'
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
  const isKnown = letter === 's' || letter === 'c' || isNumeric(letter)
  if (!isKnown) return conversion.text + (strikes('unknown-format-takes-argument') ? toText(take()) : '')
  if ((letter === 'i' || letter === 'u') && strikes('old-printf')) return conversion.text
  const layout = takeLayout(conversion, take)
  const value = take(position)
  if (letter === 's') return pad(toText(value).slice(0, layout.precision), layout)
  if (letter === 'c') return pad(toCharacter(value), layout)
  return convertNumber(toNumber(value), letter, layout)
}

function toCharacter(value: Scalar): string {
  const code = numericValue(value) ?? (strikes('old-printf') ? toNumber(value) : undefined)
  if (code !== undefined) return String.fromCharCode(code & 0xff)
  return toText(value).charAt(0) || choose('nul-ends-string', '\0', '')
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
