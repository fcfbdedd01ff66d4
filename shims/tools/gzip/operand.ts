// What BSD's gzip does with one operand. The code sets _shport_status if that fails.
import { quote } from '../../../base/shell-quote.js'
import { callTool, exitDeclined, gnu, print } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'

/** The other formats that it unpacks: the program for each, and its first bytes as od prints them. */
const otherFormats = { bzip2: '102 132 150', xz: '375 067 172 130', lzip: '114 132 111 120', zstd: '050 265 057 375' }
const suffixes = /.(\.gz|\.z|-gz|-z|_z|\.taz|\.tgz|\.bz2|\.tbz2?|\.Z|\.xz|\.lz|\.zst)$/s

const orFail = ' || _shport_status=$?'

export function isDecompressing({ tool, has }: Call): boolean {
  return tool !== 'gzip' || has('d', 'l', 't')
}

export function spellOptions(call: Call): string[] {
  return [...(call.model.programOptions ?? []), ...call.gnuOptions()]
}

export function handleOperand(operand: string, call: Call): string {
  if (operand === '-') return isDecompressing(call) ? unpackInput(call) : runGzip(call) + orFail
  const path = findFile(operand, call)
  const complaint = findComplaint(operand, path, call)
  if (complaint !== undefined) return warn(complaint, call)
  if (call.caller.stat(path)?.isDirectory()) return `${runGzip(call, path)} || _shport_status=1`
  const work = isDecompressing(call) ? unpackFile(path, call) : runGzip(call, path) + orFail
  return `if test -r ${quote(path)}; then ${work}\nelse ${warn(`can't open ${path}: Permission denied`, call)}; fi`
}

function findFile(operand: string, call: Call): string {
  const { tool, has, caller, holds, fired } = call
  if (tool === 'zcat' && !has('f') && !operand.endsWith('.Z') && holds('zcat/wants-dot-Z')) {
    if (!caller.stat(`${operand}.Z`)) fired('zcat/wants-dot-Z')
    return `${operand}.Z`
  }
  return isDecompressing(call) && !caller.stat(operand) ? operand + (call.value('S') || '.gz') : operand
}

function findComplaint(operand: string, path: string, call: Call): string | undefined {
  const { has, caller } = call
  const stats = caller.stat(path)
  const tried = call.system === 'macos' ? `${operand} (${path})` : operand
  if (!stats) return `can't stat: ${tried}: No such file or directory`
  const isInPlace = !writesToOutput(call)
  const isLink = isInPlace && !has('f') && caller.statLink(path)?.isSymbolicLink()
  if (stats.isDirectory() && !isLink) return has('r') ? undefined : skip(`${path} is a directory`, call)
  if (isLink) return `${path} is not a regular file`
  if (!stats.isFile() && call.shows('gzip/only-regular-files')) return `${path} is not a regular file`
  if (!isInPlace) return undefined

  const suffix = findSuffix(path, call)
  if (isDecompressing(call) && !suffix) return skip(`${path}: unknown suffix -- ignored`, call)
  if (has('f')) return undefined
  if (stats.nlink > 1) return skip(`${path} has ${stats.nlink - 1n} other links -- skipping`, call)
  if (!isDecompressing(call) && suffix) return skip(`${path} already has ${suffix} suffix -- unchanged`, call)
  const output = nameOutput(path, call)
  return !has('N') && caller.stat(output) ? skip(`${output} already exists -- skipping`, call) : undefined
}

function skip(message: string, call: Call): string {
  call.shows('gzip/warns-with-1')
  return message
}

function writesToOutput({ tool, has }: Call): boolean {
  return tool.endsWith('cat') || has('c', 't')
}

function findSuffix(path: string, { value }: Call): string | undefined {
  const own = value('S')
  return own && path.endsWith(own) ? own : suffixes.exec(path)?.[1]
}

function nameOutput(path: string, call: Call): string {
  if (!isDecompressing(call)) return path + (call.value('S') || '.gz')
  const suffix = findSuffix(path, call) ?? ''
  return path.slice(0, -suffix.length) + (/^\.t[abg]z2?$/.test(suffix) ? '.tar' : '')
}

function unpackFile(path: string, call: Call): string {
  const [file, output] = [quote(path), quote(nameOutput(path, call))]
  const inPlace = (program: string): string =>
    [
      `${program} <${file} >${output}`,
      `${gnu(call, 'chmod', `--reference=${path}`, '--')} ${output}`,
      `${gnu(call, 'touch', '-r', path, '--')} ${output}`,
      ...(call.has('k') ? [] : [gnu(call, 'rm', '-f', '--', path)]),
    ].join(' && ')
  const copies = call.has('f') && writesToOutput(call)
  return chooseByStart(`$(${readStart(call)} <${file})`, call, {
    gzip: runGzip(call, path),
    other: program => (writesToOutput(call) ? `${program} <${file}` : inPlace(program)),
    unknown: copies ? `${gnu(call, 'cat')} <${file}` : warn(`${path}: not in gzip format`, call),
    short: call.has('f') ? noteIfAny(call) : warn(`${path}: unexpected end of file`, call),
  })
}

/** The first bytes are taken to tell the format, and then put back in front of the rest. */
function unpackInput(call: Call): string {
  const whole = `{ printf '%b' "$(printf '\\\\0%s' $_shport_start)"; ${gnu(call, 'cat')}; }`
  return chooseByStart(`$(${readStart(call)})`, call, {
    gzip: `${whole} | ${runGzip(call)}`,
    other: program => `${whole} | ${program}`,
    unknown: call.has('f') ? whole : warn('unknown compression format', call),
    short: `${call.has('f') ? noteIfAny(call) : ':'}\n${warn('(stdin): unexpected end of file', call)}`,
  })
}

interface Ways {
  gzip: string
  other: (program: string) => string
  unknown: string
  short: string
}

function chooseByStart(start: string, call: Call, ways: Ways): string {
  const others = Object.entries(otherFormats)
    .filter(([name]) => name !== 'zstd' || call.system === 'freebsd')
    .map(([name, bytes]) => {
      const missing = exitDeclined(`gzip -d on ${name}'s format, without ${name} (install it)`, call)
      const program = gnu(call, name, call.has('t') ? '-t' : '-dc')
      return `' ${bytes}'*) ${call.programs[name] ? `${ways.other(program)} || _shport_status=1` : missing} ;;`
    })
  return `_shport_start=${start}
case $_shport_start in
' 037 213 '???' '??? | ' 037 23'[56]* | ' 037 036'*) ${ways.gzip}${orFail} ;;
${others.join('\n')}
*' '*' '*' '*' '*) ${ways.unknown} ;;
*) ${ways.short} ;;
esac`
}

function noteIfAny(call: Call): string {
  return `test -z "$_shport_start" || {\n${note('gzip/needs-four-bytes', call)}\n}`
}

/** With a limit, od reads no more than that. */
function readStart(call: Call): string {
  return gnu(call, 'od', '-An', '-N4', '-to1')
}

function runGzip(call: Call, ...paths: string[]): string {
  return callTool(call, [...spellOptions(call), '--', ...paths])
}

function warn(message: string, { tool, has }: Call): string {
  return `{ ${has('q') ? '' : `${print(`${tool}: ${message}\n`)} >&2; `}_shport_status=1; }`
}
