// In a UTF-8 locale BSD's text tools read characters, where most of GNU's read bytes.
import type { Quirk } from '../../quirk.js'
import { bsdSource } from '../../systems/sources.js'
import { bsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'
import { hasUtf8Locale } from './locale.js'

export const charactersQuirk: Quirk = {
  id: 'locale/counts-characters',
  on: bsd,
  source: bsdSource('cut/cut.c, expand/expand.c and fold/fold.c'),
  explanation: "In a UTF-8 locale, {system}'s cut -c, expand and fold count characters, where GNU's count bytes.",
  portable: 'Run it with LC_ALL=C.',
}

export const badBytesQuirk: Quirk = {
  id: 'locale/refuses-bad-utf-8',
  on: bsd,
  source: bsdSource('cut/cut.c, expand/expand.c, fold/fold.c and rev/rev.c'),
  explanation: "In a UTF-8 locale, {system}'s cut -c, expand, fold and rev stop at bytes that are not UTF-8.",
  portable: 'Run it with LC_ALL=C.',
}

export const localeQuirks: readonly Quirk[] = [charactersQuirk, badBytesQuirk]

/** Whether the system's text tools read characters in this call. */
export function readsCharacters(context: Context): boolean {
  return context.system in bsd && hasUtf8Locale(context)
}
