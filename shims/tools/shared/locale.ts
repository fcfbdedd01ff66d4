import { choosesUtf8 } from '../../../base/locale.js'
import type { Context } from '../../wrapper/model.js'

export function hasUtf8Locale({ caller }: Pick<Context, 'caller'>): boolean {
  return choosesUtf8(name => caller.variable(name))
}

/** A line of code for before a GNU tool. The other system has the caller's locale, though the host may not. */
export function adoptUtf8Locale(context: Context): string {
  return hasUtf8Locale(context) ? 'export LC_ALL=C.UTF-8\n' : ''
}
