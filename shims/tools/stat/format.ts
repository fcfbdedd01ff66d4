// BSD's stat -f: how a field is printed.
import { Refusal, type Call } from '../../wrapper/model.js'
import { readField, type Field, type Subject } from './fields.js'

const radixes: Record<string, number> = { O: 8, X: 16 }
const radixPrefixes: Record<string, string> = { O: '0', X: '0x' }
const layout = String.raw`(?<flags>[-+# 0]*)(?<width>\d*)(?:\.(?<precision>\d*))?`
const selection = '(?<form>[DOUXFS]?)(?<part>[HML]?)(?<letter>.?)'
const specification = new RegExp(`%(?:(?<simple>[nt%@])|${layout}${selection})`, 'gs')

type Specification = Partial<Record<'simple' | 'flags' | 'width' | 'precision' | 'form' | 'part' | 'letter', string>>

export function formatStat(format: string, subject: Subject, call: Call): string {
  return format.replace(specification, (whole, ...rest) => {
    const text = formatField(rest.at(-1) as Specification, subject, call)
    if (text === undefined) throw new Refusal(`${whole}: bad format`)
    return text
  })
}

function formatField(given: Specification, subject: Subject, call: Call): string | undefined {
  const { simple, flags = '', width, precision, part = '', letter = '' } = given
  if (simple) return { 'n': '\n', 't': '\t', '@': String(subject.position) }[simple] ?? simple
  const field = readField({ letter, part, asText: given.form === 'S' }, subject, call)
  if (!field) return undefined
  const form = given.form || (field.usualForm ?? (field.number === undefined ? 'S' : 'U'))
  const text =
    form === 'S'
      ? field.text?.().slice(0, precision ? Number(precision) : undefined)
      : formatNumber(field, form, flags, precision)
  if (flags.includes('-')) return text?.padEnd(Number(width))
  return text?.padStart(Number(width), flags.includes('0') && form !== 'S' ? '0' : ' ')
}

function formatNumber(
  { number, nanoseconds }: Field,
  form: string,
  flags: string,
  precision: string | undefined,
): string | undefined {
  if (form === 'F') {
    const fraction = nanoseconds
      ?.toString()
      .padStart(9, '0')
      .padEnd(Number(precision ?? 9), '0')
      .slice(0, Number(precision ?? 9))
    return fraction === undefined ? undefined : `${number}${fraction && `.${fraction}`}`
  }
  const sign = form === 'D' ? (['+', ' '].find(flag => flags.includes(flag)) ?? '') : ''
  const prefix = flags.includes('#') && number ? (radixPrefixes[form] ?? sign) : sign
  return number === undefined
    ? undefined
    : prefix + number.toString(radixes[form] ?? 10).padStart(Number(precision ?? 0), '0')
}
