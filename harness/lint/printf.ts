// Works out printf's output by reading.
import { fromBytes, toBytes } from '../../base/bytes.js'
import { unknown } from '../../shims/unknown.js'

const escapes: Readonly<Record<string, string>> = { 'n': '\n', 't': '\t', 'r': '\r', '\\': '\\' }

/** What printf prints, if it converts nothing but %s. Bytes that are not UTF-8 become U+FFFD. */
export function predictPrintf(words: readonly string[]): string {
  const [format = unknown, ...values] = words.map(toBytes)
  if (/^-|%[^s]/.test(format.replaceAll('%%', ''))) return unknown
  let output = ''
  do {
    output += format.replace(/%[s%]|\\([0-7]{1,3})|\\(.)/gs, (whole, octal?: string, letter?: string) => {
      if (octal) return String.fromCharCode(parseInt(octal, 8))
      if (letter) return escapes[letter] ?? unknown
      return whole === '%%' ? '%' : (values.shift() ?? '')
    })
  } while (values.length > 0 && format.replaceAll('%%', '').includes('%s'))
  return fromBytes(output)
}
