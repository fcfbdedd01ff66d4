// The locale in which GNU's tools match as the system's do.
import type { Context } from '../../../wrapper/model.js'
import { adoptUtf8Locale, hasUtf8Locale } from '../locale.js'

export const matchBytes = 'export LC_ALL=C\n'

/** A line of code for before a GNU tool. */
export function chooseRegexLocale(context: Context): string {
  return hasUtf8Locale(context) && context.shows('regex/matches-bytes') ? matchBytes : adoptUtf8Locale(context)
}
