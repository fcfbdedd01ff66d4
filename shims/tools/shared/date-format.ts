// Rewrites a format for GNU's date so that it prints what the system's strftime would.
import { bsdComposites } from '../../polyfills/time/conversions.js'
import type { Quirk } from '../../quirk.js'
import { bsdSource, illumosSource, netbsdSource, openbsdSource } from '../../systems/sources.js'
import { everyBsd, openAndNetBsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'

export const formatQuirks: readonly Quirk[] = [
  {
    id: 'date/no-gnu-conversions',
    on: { ...everyBsd, illumos: '*' },
    isCertain: true,
    source: `${bsdSource('strftime.c')}; ${illumosSource('strftime', '2013 or later')}; OpenBSD and NetBSD use tzcode's too`,
    explanation: "{system}'s date has no %P, %q, %:z, %^ or widths, and prints what follows the %.",
    portable: 'Use %p or %z, and tr or printf on the result.',
  },
  {
    id: 'date/no-nanoseconds',
    on: { macos: '<15.4', ...openAndNetBsd },
    isCertain: true,
    source: `Apple shell_cmds, date/date.c; ${openbsdSource('date', '2022')}; ${netbsdSource('date')}`,
    explanation: "{system}'s date has no %N, and prints N.",
    portable: 'Do with whole seconds.',
  },
  {
    id: 'date/no-width-for-nanoseconds',
    on: { macos: '*', ...openAndNetBsd, illumos: '*' },
    isCertain: true,
    source: `Apple shell_cmds-329, date/date.c; ${illumosSource('date', '2017')}`,
    explanation: "{system}'s date prints %3N as 3N.",
    portable: 'Cut the digits of %N afterwards.',
  },
  {
    id: 'date/only-posix-conversions',
    on: { posix: '*' },
    isCertain: true,
    source: 'POSIX.1-2017, date and strftime',
    explanation: '{system} gives date no %s, %N, %k, %l or %P, and no flags or widths.',
    portable: "For the time in seconds, use awk 'BEGIN { srand(); print srand() }'.",
  },
  {
    id: 'date/no-seconds',
    on: { solaris: '*' },
    isCertain: true,
    source: 'reports on the Git mailing list',
    explanation: "{system}'s date has no %s or %N, and prints them as they stand.",
    portable: "For the time in seconds, use nawk 'BEGIN { srand(); print srand() }'.",
  },
]

const posixLetters = 'aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%'

export function translateFormat(format: string, context: Context): string {
  return format.replace(/%(\d+N|[-_0]?[EO]?.?)/gs, (whole, conversion: string) => {
    const letter = conversion.at(-1) ?? '%'
    if (context.holds('date/no-seconds'))
      return 'sN'.includes(letter) && context.shows('date/no-seconds') ? `%${whole}` : whole
    if (context.holds('date/only-posix-conversions')) {
      return /^[EO]?.$/.test(conversion) && posixLetters.includes(letter)
        ? whole
        : (context.shows('date/only-posix-conversions'), `%${whole}`)
    }
    if (letter === 'N')
      return context.shows(conversion === 'N' ? 'date/no-nanoseconds' : 'date/no-width-for-nanoseconds')
        ? conversion
        : whole
    if (`${posixLetters}kls`.includes(letter)) return whole
    return bsdComposites[letter] ?? (context.shows('date/no-gnu-conversions') ? letter : whole)
  })
}
