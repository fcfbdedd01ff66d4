import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import type { Where } from '../quirk.js'
import { sunos } from '../where.js'
import { gnu, print, runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type Context, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { canRead, canWrite, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { hasUtf8Locale } from './shared/locale.js'

const source = `${bsdSource('sort/sort.c')}; ${openbsdSource('sort', '2022')}`
/** Older releases of macOS have GNU's. */
const withBsdSort: Where = { macos: '>=10.13', freebsd: '*', openbsd: '*' }
const badBytes = 'sort/refuses-bad-utf-8'
const usage = 'Usage: sort [-bcCdfigMmnrsuz] [-kPOS1[,POS2] ... ] [-t separator] [-o outfile] [file ...]\n'

const bsdLong =
  'batch-size= buffer-size=/S check[=] compress-program= debug dictionary-order/d field-separator=/t ' +
  'files0-from= general-numeric-sort/g heapsort help human-numeric-sort/h ignore-leading-blanks/b ignore-case/f ' +
  'ignore-nonprinting/i key=/k merge/m mergesort mmap month-sort/M numeric-sort/n output=/o parallel= qsort ' +
  'radixsort random-sort/R random-source= reverse/r sort= stable/s temporary-directory=/T unique/u version ' +
  'version-sort/V zero-terminated/z'

const oldSortLong = bsdLong
  .split(' ')
  .filter(option => !/human|random|version-sort|^sort=|parallel|files0|debug/.test(option))
  .join(' ')

const solarisSyntax = { short: 'MS:T:bcdfik:mno:rt:uy::z:', permutes: true, usageStatus: 2 }

export const sort: ToolModel = {
  grammars: {
    macos: [
      {
        releases: '>=10.13',
        short: 'bcCdfghik:Mmno:RrsS:t:T:uVz',
        long: bsdLong,
        permutes: true,
        usageStatus: 2,
        source: textCmds('sort'),
      },
      {
        short: 'bcdfgik:mMno:rsS:t:T:uy:z',
        long: oldSortLong,
        permutes: true,
        usageStatus: 2,
        source: 'Apple text_cmds-88, sort (GNU sort 5.93)',
      },
    ],
    freebsd: {
      short: 'bcCdfghik:Mmno:RrsS:t:T:uVz',
      long: bsdLong,
      permutes: true,
      usageStatus: 2,
      source: freebsdSource('sort'),
    },
    openbsd: {
      short: 'bcCdfgHhik:Mmno:RrsS:t:T:uVz',
      long: bsdLong.replace(' parallel=', ''),
      permutes: true,
      usageStatus: 2,
      source: openbsdSource('sort', '2022'),
    },
    // Of its options only a last -o may follow the files.
    netbsd: { short: 'bcCdD:fHik:lmno:rR:sSt:T:u', permutes: true, usageStatus: 2, source: netbsdSource('sort') },
    solaris: { ...solarisSyntax, source: 'OpenSolaris cmd/sort/common/options.c' },
    posix: { short: 'Cbcdfik:mno:rt:u', permutes: true, usageStatus: 2, source: 'POSIX sort' },
  },
  insteadOf: {
    '-V': 'Sort numerically on each field, as in -t . -k1,1n -k2,2n.',
  },
  effects: {
    alike: 'C M R T V b d f g h i k m n o r s u z check files0-from',
    translated: 'c t help sort version',
    // These choose the algorithm, or the memory and the threads that it may use.
    inert: 'H S y solaris:z batch-size compress-program heapsort mergesort mmap parallel qsort radixsort',
    // It takes the character that ends a record.
    declined: 'netbsd:R',
  },
  quirks: [
    {
      id: 'sort/version-is-no-order',
      on: withBsdSort,
      isCertain: true,
      source,
      explanation: "{system}'s sort has no --sort=version.",
      portable: 'Use -V.',
    },
    {
      id: 'sort/drops-the-backslash',
      on: withBsdSort,
      isCertain: true,
      source,
      explanation: "{system}'s sort -t '\\t' divides fields at the letter t.",
      portable: 'Give the character itself, as in -t "$(printf \'\\t\')".',
    },
    {
      id: badBytes,
      on: { macos: '>=10.13' },
      source: 'Apple text_cmds-199, sort/bwstring.c',
      explanation: "In a UTF-8 locale, {system}'s sort refuses input that is not UTF-8.",
      portable: 'Run it with LC_ALL=C.',
    },
    wordingQuirk,
  ],
  prepare: readOldKeys,
  translate,
}

/** "+1 -2" is the key that -k 2,2 gives. Its fields and characters count from 0. */
function readOldKeys(args: string[], { system }: Context): string[] {
  if (system === 'posix') return args
  const words = [...args]
  for (let at = 0; at < words.length && words[at] !== '--'; at++) {
    const start = readOldPosition('+', words[at])
    if (!start) continue
    const end = readOldPosition('-', words[at + 1])
    const from = `${start.field + 1}.${start.character + 1}${start.letters}`
    const to = end ? `,${Math.max(end.field + Math.sign(end.character), 1)}.${end.character}${end.letters}` : ''
    words.splice(at, end ? 2 : 1, `-k${from}${to}`)
  }
  return words
}

function readOldPosition(sign: string, word = ''): { field: number; character: number; letters: string } | undefined {
  const [, given, field, character = 0, letters = ''] = /^([-+])(\d+)(?:\.(\d+))?([A-Za-z]*)$/.exec(word) ?? []
  return given === sign ? { field: Number(field), character: Number(character), letters } : undefined
}

function translate(call: Call): string {
  const isBsdSort = call.holds('sort/version-is-no-order')
  if (call.has('version')) return print(nameVersion(call, isBsdSort))
  if (call.has('help')) return print(usage)
  if (call.value('sort') === 'version') refuseIf(call, 'sort/version-is-no-order', 'Unknown feature: version', 2)
  const options = [...call.gnuOptions('t'), ...spellSeparator(call, isBsdSort)]
  if (!isBsdSort) return runWith(call, options, call.operands)
  // Only the first file is checked.
  const checks = call.has('c', 'C', 'check')
  const files = checks ? call.operands.slice(0, 1) : call.operands
  const output = call.options.flatMap(({ name, value = '' }) => (name === 'o' ? [value] : []))
  const words = { unless: [...canRead(files), ...canWrite(output)], formats: { '[A-Z][a-z ]*': '{reason}' } }
  const code = runWith(call, options, files)
  const readsUtf8 = !checks && !call.has('o', 'z') && call.mayShow(badBytes) && hasUtf8Locale(call)
  return withBsdErrors(call, readsUtf8 ? refuseBadBytes(call, code) : code, words)
}

/** The input's lines are in the output, where sed finds the bad ones: to it, a dot matches no bad byte. */
function refuseBadBytes(call: Call, code: string): string {
  const check = `LC_ALL=C.UTF-8 ${gnu(call, 'sed', '/^.*$/!Q 98')} >&9 8>&- 9>&-; test $? != 98 || echo bad >&8`
  return `{ _shport_status=$({ { (${code}) 8>&- 9>&-; echo $? >&8; } | { ${check}; }; } 8>&1); } 9>&1
case $_shport_status in
*bad*) ${note(badBytes, call)}; ${print('sort: Illegal byte sequence\n')} >&2; exit 2 ;;
*) exit "\${_shport_status:-2}" ;;
esac`
}

function nameVersion({ system, identity }: Call, isBsdSort: boolean): string {
  if (!isBsdSort) return 'sort (GNU coreutils) 5.93\n'
  return `2.3-${system === 'macos' ? 'Apple' : identity?.system}\n`
}

function spellSeparator(call: Call, isBsdSort: boolean): string[] {
  const given = call.value('t')
  if (given === undefined) return []
  // NetBSD's and Solaris's take the first character, whatever follows.
  if (!isBsdSort) return ['-t', call.system in sunos || call.system === 'netbsd' ? given.charAt(0) : given]
  if (given === '' || given.startsWith('\\0')) return ['-t', '\\0']
  if (!/^\\*.$/s.test(given)) throw new Refusal(`${given}: Invalid argument`, 2)
  if (/^\\[a-z]$/.test(given)) call.shows('sort/drops-the-backslash')
  return ['-t', given.slice(-1)]
}
