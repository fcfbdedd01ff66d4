// Other systems' regular expressions, rewritten to mean the same to GNU's tools.
import { decline, type Context } from '../../../wrapper/model.js'
import { readRegex, type RegexSyntax } from './read.js'
import { writeBasic, writeExtended } from './tokens.js'

export function translateRegex(regex: string, syntax: RegexSyntax, context: Context): string {
  const tokens = readRegex(regex, syntax, context)
  const perlForm = tokens.find(({ kind, text }) => kind !== 'plain' && /^\(\?|^[*+?{].*\?$/.test(text))
  if (perlForm) decline(`${perlForm.text} in ${context.tool}'s regular expression`)
  return syntax.extended ? writeExtended(tokens) : writeBasic(tokens)
}
