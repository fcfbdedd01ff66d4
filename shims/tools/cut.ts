import { isUtf8, fromBytes } from '../../base/bytes.js'
import type { Range } from '../polyfills/bsd-text/cut.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsd, bsdAndStrict } from '../where.js'
import { gnu, print, runAsGiven, runWith } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'
import { runBsdText } from './shared/bsd-text.js'
import { badBytesQuirk, charactersQuirk, localeQuirks, readsCharacters } from './shared/characters.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

const source = `${bsdSource('cut/cut.c')}; POSIX.1-2017, cut`
const usage = 'usage: cut -b list [-n] | -c list | -f list [-s] [-w | -d delim] [file ...]'
/** sed takes long to compile a greater count. */
const mostCharactersForSed = 255

export const cut: ToolModel = {
  grammars: {
    macos: { short: 'b:c:d:f:snw', since: { w: '12' }, source: textCmds('cut') },
    freebsd: { short: 'b:c:d:f:snw', source: freebsdSource('cut') },
    openbsd: { short: 'b:c:d:f:ns', source: openbsdSource('cut', '2022') },
    netbsd: { short: 'b:c:d:f:ns', source: netbsdSource('cut') },
    solaris: { short: 'b:c:d:f:ns', usageStatus: 2, source: 'OpenSolaris cmd/cut/cut.c' },
    posix: { short: 'b:c:d:f:ns', source: 'POSIX cut' },
  },
  effects: { alike: 's', translated: 'b c d f n w' },
  quirks: [
    {
      id: 'cut/needs-a-delimiter',
      on: { ...bsd, posix: '*' },
      isCertain: true,
      source,
      explanation: "{system}'s cut takes no empty delimiter, which GNU's reads as NUL.",
      portable: "Turn the NULs into another character with tr '\\000' first.",
    },
    {
      id: 'cut/n-needs-b',
      on: { ...bsdAndStrict, openbsd: '*' },
      isCertain: true,
      source: `${source}; ${openbsdSource('cut', '2022')}`,
      explanation: "{system}'s cut takes -n only with -b.",
      portable: 'Leave out -n.',
    },
    ...localeQuirks,
    wordingQuirk,
  ],
  translate,
}

function translate(call: Call): string {
  if (call.value('d') === '') refuseIf(call, 'cut/needs-a-delimiter', 'bad delimiter')
  if (call.has('n') && !call.has('b')) refuseIf(call, 'cut/n-needs-b', usage, call.grammar?.usageStatus)
  if (!(call.system in bsd)) return runAsGiven(call)
  const ranges = call.options.flatMap(({ name, value = '' }) => ('bcf'.includes(name) ? readList(value) : []))
  const isMisused = call.has('f')
    ? call.has('b', 'c') || (call.has('w') && call.has('d'))
    : !call.has('b', 'c') || call.has('d', 's', 'w')
  if (isMisused) throw new Refusal(usage)
  const delimiter = readDelimiter(call)
  const runOwn = (unit: 'characters' | 'whole characters' | 'fields'): string =>
    runBsdText(call, 'cut', { unit, ranges, delimiter, skipsPlainLines: call.has('s') }, call.operands, localeQuirks)

  if (call.has('w') || (delimiter ?? '').length > 1) return runOwn('fields')
  if (call.has('n') && readsCharacters(call)) return runOwn('whole characters')
  if (call.has('c') && readsCharacters(call)) return cutCharactersWithSed(call, ranges) ?? runOwn('characters')
  const list = ranges.map(({ first, last = '' }) => `${first}-${last}`).join(',') || String(2 ** 31)
  const options = [...call.gnuOptions('b', 'c', 'f', 'n'), call.has('f') ? '-f' : '-b', list]
  return withPlainNames(call, runWith(call, options, call.operands))
}

/** A range that runs backwards chooses nothing. */
function readList(list: string): Range[] {
  return list.split(/[, \t]/).flatMap(item => {
    const [whole, from = '', dash, to = ''] = /^(\d*)(-?)(\d*)$/.exec(item) ?? []
    if (whole === undefined) throw new Refusal('[-bcf] list: illegal list value')
    const numbers = [from, to].filter(Boolean).map(Number)
    if (numbers.length === 0 || numbers.includes(0)) throw new Refusal('[-bcf] list: values may not include zero')
    const first = Number(from || 1)
    const last = dash ? Number(to) || undefined : first
    return first > (last ?? first) ? [] : [{ first, last }]
  })
}

function readDelimiter(call: Call): string | undefined {
  const delimiter = call.value('d')
  if (delimiter === undefined || delimiter.length === 1) return delimiter
  if (readsCharacters(call) && isUtf8(delimiter) && [...fromBytes(delimiter)].length === 1) return delimiter
  throw new Refusal('bad delimiter')
}

/** For the usual call, of one range from standard input. sed's status tells what kind of text it met. */
function cutCharactersWithSed(call: Call, [range, ...others]: readonly Range[]): string | undefined {
  const isSimple = range && others.length === 0 && (range.last ?? range.first) <= mostCharactersForSed
  if (!isSimple || call.operands.length > 0 || !localeQuirks.every(({ id }) => call.mayShow(id))) return undefined
  const script = [
    '/^.*$/!Q 10',
    '/[^[:cntrl:] -~]/h',
    ...(range.last === undefined ? [] : [`s/^(.{${range.last}}).*/\\1/`]),
    `s/^.{0,${range.first - 1}}//`,
    '$!b',
    // An empty "a" ends the last line.
    'x;/./{x;q 11};x',
    'a\\',
  ]
  return `LC_ALL=C.UTF-8 ${gnu(call, 'sed', '-E', script.join('\n'))}
case $? in
0) ;;
10) ${note(badBytesQuirk.id, call)}; ${print('cut: stdin: Illegal byte sequence\n')} >&2; exit 1 ;;
11) ${note(charactersQuirk.id, call)} ;;
*) exit 1 ;;
esac`
}
