// The polyfills, and how to tell which calls a platform's own tool can't be trusted with.
import type { Question } from '../tool-change.js'

export const polyfillNames = ['awk', 'date', 'perl', 'zipinfo'] as const
export type PolyfillName = (typeof polyfillNames)[number]

/** Each but "every call" is a function in wrapper.sh. */
export type Need = 'every call' | 'awk_extensions' | 'date_beyond_posix' | 'date_of_bsd'

export interface Probe {
  /** EMPTY_ZIP stands for the path of an empty archive. */
  args: readonly string[]
  expected: RegExp
  /** What goes to the polyfill if the output is not as expected. */
  otherwise: Need
}

export const emptyZip: Buffer = Buffer.concat([Buffer.from('PK\x05\x06'), Buffer.alloc(18)])

/** For each polyfill, a call that goes to it and not to the tool below. */
export const polyfillQuestions: Readonly<Record<PolyfillName, Question>> = {
  awk: { args: ['BEGIN { print gensub(/b/, "w", 1, "abk"), "answers" }'], expected: /^awk answers$/m },
  date: { args: ['-u', '-j', '-f', '%s', '86400', '+date answers %s'], expected: /^date answers 86400$/m },
  perl: { args: ['-le', 'print "perl ", "answers"'], expected: /^perl answers$/m },
  zipinfo: { args: ['/dev/null/none'], expected: /^zipinfo: +cannot find/m },
}

/** The first probe that fails decides. None of these can set the clock. */
export const probes: Readonly<Record<PolyfillName, readonly Probe[]>> = {
  awk: [
    {
      args: ['-v', 'x=a', 'function f(s) { gsub(/a/, "b", s); return toupper(s) } BEGIN { print f(x) }'],
      expected: /^B$/,
      otherwise: 'every call',
    },
    {
      args: [
        'BEGIN { a[1]; print length(a), gensub(/b/, "c", 1, "b"), strftime("%Y", mktime("2001 06 01 0 0 0")), (systime() > 0) }',
      ],
      expected: /^1 c 2001 1$/,
      otherwise: 'awk_extensions',
    },
  ],
  date: [
    {
      args: ['-u', '-d', 'Sat, 03 Feb 2001 04:05:06 +0100 1 day ago', '+%s %3N %:z'],
      expected: /^981083106 000 \+00:00$/,
      otherwise: 'date_beyond_posix',
    },
    { args: ['-u', '-j', '-v+1d', '-f', '%s', '0', '+%s'], expected: /^86400$/, otherwise: 'date_of_bsd' },
  ],
  perl: [],
  zipinfo: [{ args: ['EMPTY_ZIP'], expected: /number of entries: 0/, otherwise: 'every call' }],
}
