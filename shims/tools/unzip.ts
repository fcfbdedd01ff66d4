// FreeBSD's unzip, which is libarchive's. macOS has Info-ZIP's, as Linux does.
import { quote } from '../../base/shell-quote.js'
import { callTool, gnu, print, runFiltered, sedFilter } from '../wrapper/code.js'
import { Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'

const source = 'libarchive, unzip/bsdunzip.c'

export const unzip: ToolModel = {
  grammars: {
    freebsd: {
      short: 'aCcd:fI:jLlnO:opP:qtuvx:yZ:',
      long: 'help version',
      permutes: true,
      source: 'libarchive, unzip/cmdline.c',
    },
  },
  effects: { alike: 'a C d f j n P p q u', translated: 'L l o t v x y Z help version' },
  quirks: [
    {
      id: 'unzip/Z-only-lists-names',
      on: { freebsd: '*' },
      isCertain: true,
      source: 'reports on the Git mailing list',
      explanation: "{system}'s unzip -Z works only with -1, and prints nothing for an empty archive.",
      portable: 'Use unzip -l, or guard the case with ZIPINFO.',
    },
    {
      id: 'unzip/is-libarchives',
      on: { freebsd: '*' },
      source,
      explanation:
        "{system}'s unzip has its own listings and words, adds no .zip to a name, succeeds when no member matches, " +
        'and otherwise fails with 1.',
      portable: 'Name the archive in full, add -q, and check the files that come out.',
    },
  ],
  respell: { L: ['-LL'], o: ['-o', '-q'], y: [] },
  translate,
}

/** Info-ZIP's statuses for a warning, such as of an empty archive, and for a pattern that matched nothing. */
const harmless = '0 | 1 | 11'

function translate(call: Call): string {
  if (call.has('version')) return print('bsdunzip 3.7.4 - libarchive 3.7.4\n')
  const [archive] = call.operands
  if (archive === undefined || call.has('help')) {
    return `${print('Usage: unzip [-aCcfjLlnopqtuvyZ1] [-d dir] [-x pattern] zipfile [member ...]\n')} >&2\nexit 1`
  }
  if (call.has('Z')) return listNames(call)
  if (!call.has('q') || call.has('l', 'v') || call.operands.length > 1) call.shows('unzip/is-libarchives')
  if (['n', 'o', 'u'].filter(name => call.has(name)).length > 1) throw new Refusal('-n, -o and -u are contradictory')
  if (archive === '-') return unpackInput(call)
  const missing = `${note('unzip/is-libarchives', call)}\n${print(`unzip: Failed to open '${archive}'\n`)} >&2`
  return `test -r ${quote(archive)} || {\n${missing}; exit 1; }\n${unpack(call, quote(archive))}`
}

/** Info-ZIP's unzip must seek. */
function unpackInput(call: Call): string {
  return `_shport_copy=$(${gnu(call, 'mktemp', '-p', call.temporaryFolder)}) || exit 1
trap ${quote(`${gnu(call, 'rm', '-f')} "$_shport_copy"`)} EXIT
${gnu(call, 'cat')} >"$_shport_copy" || exit 1
${unpack(call, '"$_shport_copy"')}`
}

function unpack(call: Call, archive: string): string {
  // Unasked, -u and -f replace an older file.
  const options = [...call.gnuOptions('x'), ...(call.has('u', 'f') && !call.has('n') ? ['-o'] : [])]
  const folder = call.value('d')
  const makeFolder = folder && !call.has('l', 'v', 't', 'p') ? `${gnu(call, 'mkdir', '-p', '--', folder)}\n` : ''
  const command = `${callTool(call, options)} ${archive} ${selectMembers(call).map(quote).join(' ')}`
  const run = call.has('p') ? command : runFiltered(command, sedFilter(call, reword(call)))
  return `${makeFolder}( ${run} )\ncase $? in ${harmless}) exit 0 ;; *) exit 1 ;; esac`
}

/** The patterns that follow -x are all left out. */
function selectMembers({ args, options, operands }: Call): string[] {
  const [archive = '', ...patterns] = operands
  const start = args.indexOf('-x')
  const late = start > args.indexOf(archive) ? patterns.filter(pattern => args.lastIndexOf(pattern) > start) : []
  const excluded = [...options.flatMap(({ name, value = '' }) => (name === 'x' ? [value] : [])), ...late]
  return [...patterns.filter(pattern => !late.includes(pattern)), ...(excluded.length > 0 ? ['-x', ...excluded] : [])]
}

function reword({ has }: Call): string {
  if (!has('l', 'v')) return String.raw`s/^ +(inflating|extracting): (.*[^ ]) *$/ extracting: \2/; s/ +OK$/\t OK/`
  const [year, gap] = has('y') ? [String.raw`\1\2`, '  '] : [String.raw`\2`, '']
  // Info-ZIP's unzip is built to put the year either first or last.
  const date = String.raw`s/ ([0-9]{2}-[0-9]{2})-([0-9]{4}) / \2-\1 /
s/ ([0-9]{2})([0-9]{2})-([0-9]{2}-[0-9]{2}) / \3-${year} /`
  return has('v')
    ? date
    : `${date}
s/^  Length .*/  Length     ${gap}Date   Time    Name/
s/^-+  -+ -+   -+$/ --------    ${gap}----   ----    ----/
/^-+ +-+$/,$d`
}

function listNames(call: Call): string {
  const id = 'unzip/Z-only-lists-names'
  if (call.value('Z')?.replace('-', '') !== '1') refuseIf(call, id, 'Zipinfo mode needs -1 specified')
  return `_shport_names=$(${callTool(call, ['-Z1', ...call.operands])}); _shport_status=$?
test "$_shport_names" != 'Empty zipfile.' || {\n${note(id, call)}\nexit 0; }
test -z "$_shport_names" || printf '%s\\n' "$_shport_names"
case $_shport_status in ${harmless}) exit 0 ;; *) exit 1 ;; esac`
}
