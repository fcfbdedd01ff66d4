import type { Call } from '../../wrapper/model.js'
import { canRead, withBsdErrors } from './error-words.js'

/** For a tool whose errors differ from BSD's only in the quotes around an odd name. The model lists `wordingQuirk`. */
export function withPlainNames(call: Call, code: string, files: readonly string[] = call.operands): string {
  return withBsdErrors(call, code, { unless: canRead(files.filter(file => !isPlainName(file))) })
}

/** No tool quotes or escapes it. */
export function isPlainName(name: string): boolean {
  return /^[\w%+,./@-]+$/.test(name)
}
