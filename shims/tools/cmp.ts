import { bsdSource, freebsdSource, patchCmds } from '../systems/sources.js'
import { bsd, bsdAndStrict, cite, everyBsd, strict } from '../where.js'
import { callTool, print, runAsGiven, runFiltered, runTool, sedFilter } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'

const bsdLong = 'print-bytes/b ignore-initial=/i verbose/l bytes=/n silent/s quiet/s'
const sources = { openbsd: "OpenBSD's cmp.c 1.18, March 2018", netbsd: "NetBSD 10's cmp.c 1.21, March 2021" }

export const cmp: ToolModel = {
  grammars: {
    macos: { releases: '>=13', short: 'bhi:ln:sxz', long: bsdLong, usageStatus: 2, source: patchCmds('cmp') },
    freebsd: { short: 'bhi:ln:sxz', long: bsdLong, usageStatus: 2, source: freebsdSource('cmp') },
    openbsd: { short: 'ls', usageStatus: 2, source: sources.openbsd },
    netbsd: { short: 'cls', usageStatus: 2, source: sources.netbsd },
    solaris: { short: 'ls', usageStatus: 2, source: 'OpenSolaris cmd/cmp/cmp.c' },
    posix: { short: 'ls', usageStatus: 2, source: 'POSIX cmp' },
  },
  quirks: cite(sources, [
    {
      id: 'cmp/pads-offsets',
      on: { ...bsd, solaris: '*', openbsd: '*', netbsd: '*' },
      source: bsdSource('cmp/regular.c'),
      explanation: "{system}'s cmp -l pads each offset to 6 columns.",
      portable: 'Read the fields with awk or read.',
    },
    {
      id: 'cmp/other-words',
      on: everyBsd,
      sign: /differ: byte|after byte|which is empty|- differ/,
      source: bsdSource('cmp/misc.c'),
      explanation: '{system}\'s cmp says "char" for "byte" and "stdin" for "-", and does not say where a file ended.',
      portable: 'Use -s, and test the status.',
    },
    {
      id: 'cmp/needs-two-files',
      on: { ...bsdAndStrict, openbsd: '*', netbsd: '*' },
      source: `${bsdSource('cmp/cmp.c')}; POSIX.1-2017, cmp`,
      explanation: "{system}'s cmp does not read standard input in place of a second file.",
      portable: 'Give - as the second file.',
    },
    {
      id: 'cmp/s-compares-sizes',
      on: bsd,
      source: bsdSource('cmp/cmp.c'),
      explanation: "With -s, {system}'s cmp finds files of two sizes different, even within the limit of -n.",
      portable: 'Leave out -s, and send the output to /dev/null.',
    },
  ]),
  // NetBSD's -c only chooses how a file is read.
  effects: { alike: 'b i l s', translated: 'h n x z', inert: 'c' },
  respell: { h: [], z: [], x: ['-l'] },
  translate,
}

const errorStatus = 2

function translate(call: Call): string {
  const { operands } = call
  if (operands.length === 1) refuseIf(call, 'cmp/needs-two-files', 'usage: cmp file1 file2', errorStatus)
  if (call.system in strict) return padsOffsets(call) ? reprint(call, callTool(call)) : runAsGiven(call)
  if (call.has('s') && call.has('l', 'x'))
    throw new Refusal('specifying -s with -l or -x is not permitted', errorStatus)
  if (operands[0] === '-' && operands[1] === '-')
    throw new Refusal('standard input may only be specified once', errorStatus)
  if (call.has('h') && operands.slice(0, 2).some(path => call.caller.statLink(path)?.isSymbolicLink()))
    return compareLinks(call)
  if (call.has('z') && differInSize(call))
    return `${call.has('s') ? ':' : print(`${operands.slice(0, 2).join(' ')} differ: size\n`)}\nexit 1`
  const isLimitedOnly = call.has('n') && !call.has('i') && operands.length === 2
  if (call.has('s') && isLimitedOnly && differInSize(call) && call.shows('cmp/s-compares-sizes')) return 'exit 1'
  // A limit of 0 is none.
  const words = [...call.gnuOptions(...(call.value('n') === '0' ? ['n'] : [])), '--', ...operands]
  if (call.has('s')) return runTool(call, words)
  const command = `LC_ALL=C ${callTool(call, words)}`
  if (call.has('x') || padsOffsets(call)) return reprint(call, command)
  return call.has('l') || !call.mayShow('cmp/other-words') ? runTool(call, words) : reword(call, command)
}

function padsOffsets(call: Call): boolean {
  return call.has('l') && !call.has('b') && call.shows('cmp/pads-offsets')
}

/** It prints one line at most. In the C locale, GNU's cmp says "char" too. */
function reword(call: Call, command: string): string {
  const script = [
    's/^(cmp: EOF on .*) (after byte [0-9]+, .*|which is empty)$/\\1/',
    's/^cmp: EOF on -$/cmp: EOF on stdin/',
    's/^- /stdin /',
    's/ - differ: / stdin differ: /',
    's/ differ: byte / differ: char /',
  ].join('\n')
  return `_shport_line=$(${command} 2>&1) && exit
_shport_status=$?
${note('cmp/other-words', call)}
case $_shport_line in 'cmp: '*) exec >&2 ;; esac
printf '%s\\n' "$_shport_line" | ${sedFilter(call, script)}
exit "$_shport_status"`
}

/** With -h, symlinks are compared by what they hold. */
function compareLinks(call: Call): string {
  const [first = '', second = ''] = call.operands
  const [a, b] = [call.caller.readLink(first), call.caller.readLink(second)]
  if (a === undefined || b === undefined) {
    if (call.has('s')) return `exit ${errorStatus}`
    throw new Refusal(`${a === undefined ? first : second}: Not a symbolic link`, errorStatus)
  }
  if (call.has('b', 'i', 'l', 'n', 'x') || call.operands.length > 2) decline('cmp -h on symlinks, with more than -s')
  if (a === b || call.has('s')) return `exit ${a === b ? 0 : 1}`
  const at = [...a].findIndex((character, index) => character !== b[index])
  if (at < 0 || at >= b.length) throw new Refusal(`EOF on ${at < 0 ? first : second}`)
  return `${print(`${first} ${second} differ: char ${at + 1}, line 1\n`)}\nexit 1`
}

function differInSize({ operands, caller }: Call): boolean {
  const [first, second] = operands.slice(0, 2).map(path => caller.stat(path))
  return first?.isFile() === true && second?.isFile() === true && first.size !== second.size
}

/** Each line of GNU's cmp -l has an offset and two bytes. */
function reprint(call: Call, command: string): string {
  const fields = call.has('x')
    ? `'%08x %02x %02x\\n' $((_shport_at - 1)) "0$_shport_old" "0$_shport_new"`
    : `'%6s %3s %3s\\n' "$_shport_at" "$_shport_old" "$_shport_new"`
  return runFiltered(command, `while read -r _shport_at _shport_old _shport_new; do printf ${fields}; done`)
}
