// How Alpine's applets differ from GNU's tools, beyond their options.
import type { Quirk } from '../../quirk.js'
import { isKnown } from '../../unknown.js'
import type { ParsedCall } from '../../wrapper/options.js'
import { appletSource } from './grammars.js'

const on = { alpine: '*' }
const regcomp = 'musl 1.2.5 (2024), regcomp.c'

export const appletQuirks: readonly Quirk[] = [
  {
    id: 'date/only-absolute-dates',
    on,
    isCertain: true,
    source: appletSource,
    explanation: '{system}\'s date and touch take no date in words, such as "yesterday" or "+1 hour".',
    portable: 'Work out the seconds with $((...)), and give them as @SECONDS.',
  },
  {
    id: 'date/ends-at-unknown-conversion',
    on,
    source: 'musl 1.2.5 (2024), strftime.c; zeek/btest#93 (2023); 89luca89/distrobox#1343 (2024)',
    explanation: "{system}'s date prints nothing from a conversion that it lacks on, such as %N, %k or %:z.",
    portable: 'Keep to the conversions of POSIX, and %s.',
  },
  {
    id: 'exec/musl-needs-an-interpreter-line',
    on,
    source: 'alpinelinux/docker-alpine#404 (Alpine 3.20, 2024)',
    explanation: "{system}'s env and timeout can't start a script that has no #! line.",
    portable: 'Start the script with #!/bin/sh.',
  },
  {
    id: 'mktemp/needs-six-trailing-Xs',
    on,
    isCertain: true,
    source: appletSource,
    explanation: "{system}'s mktemp refuses a template that does not end in XXXXXX.",
    portable: 'End it in six Xs. For a suffix, make a folder with -d and name the file inside it.',
  },
  {
    id: 'diff/always-unified',
    on,
    source: appletSource,
    explanation: "{system}'s diff prints only the unified format, so no line starts with < or >.",
    portable: 'Ask for -u, and look for + and -.',
  },
  {
    id: 'regex/musl-needs-whole-repetition',
    on,
    isCertain: true,
    source: `${regcomp}; TypedDevs/bashunit#329 (2024)`,
    explanation: '{system} refuses a repetition of nothing, and a { that starts no count from 0 to 255.',
    portable: 'Write [{], [*], [+] or [?] for the character itself, and {0,N} for {,N}.',
  },
  {
    id: 'regex/musl-has-no-extended-back-references',
    on,
    isCertain: true,
    source: regcomp,
    explanation: 'In an extended regular expression on {system}, \\1 is the digit.',
    portable: 'Use a basic regular expression, with \\( and \\).',
  },
]

const relativeWord = /\b(?:now|today|yesterday|tomorrow|ago|next|last)\b/i
const timeUnit = /(?<![a-z])(?:sec(?:ond)?|min(?:ute)?|hour|day|week|month|year)s?\b/i

/** The ids of the values in a call that the applet refuses. */
export function listRefusedValues(tool: string, { options, operands }: ParsedCall): string[] {
  const value = (wanted: string): string | undefined => options.findLast(({ name }) => name === wanted)?.value
  const date = value('d') ?? ''
  const isInWords = value('D') === undefined && (relativeWord.test(date) || timeUnit.test(date))
  if (['date', 'touch'].includes(tool) && isInWords) return ['date/only-absolute-dates']
  const ending = operands[0]?.slice(-6)
  const lacksXs = ending !== undefined && isKnown(ending) && ending !== 'XXXXXX'
  return tool === 'mktemp' && lacksXs ? ['mktemp/needs-six-trailing-Xs'] : []
}
