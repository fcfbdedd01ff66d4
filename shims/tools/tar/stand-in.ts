// GNU's tar in the place of bsdtar, on a host that lacks it. It takes only the calls that both answer alike.
import { quote } from '../../../base/shell-quote.js'
import { callTool, exitDeclined, print, runFiltered, sedFilter } from '../../wrapper/code.js'
import { writeOption } from '../../wrapper/effects.js'
import { decline, Refusal, type Call } from '../../wrapper/model.js'
import type { Option } from '../../wrapper/options.js'

const advice = 'without bsdtar (install libarchive-tools)'

const modes = ['c', 'r', 't', 'u', 'x']
const compressions = ['z', 'j', 'J']
const alike = [
  ...modes,
  ...compressions,
  ...'b f C h m O P p T v X exclude no-same-owner no-same-permissions null numeric-owner same-owner'.split(' '),
]
const respellings: Partial<Record<string, readonly string[]>> = {
  'I': ['-T'],
  'L': ['-h'],
  'n': ['--no-recursion'],
  // GNU's tar stores none of these unless it is asked to.
  'disable-copyfile': [],
  'no-acls': [],
  'no-fflags': [],
  'no-mac-metadata': [],
  'no-xattr': [],
  'no-xattrs': [],
}
const whenExtracting: typeof respellings = {
  'k': ['--skip-old-files'],
  'o': ['--no-same-owner'],
  'strip-components': ['--strip-components'],
}

export function standInForBsdtar(call: Call): string {
  if (!call.has(...modes) && !call.has('help')) throw new Refusal('Must specify one of -c, -r, -t, -u, -x')
  if (call.has('v') && call.has('t', 'O')) decline(`tar -v with -t or -O, ${advice}`)
  return call.has('t', 'x') ? read(call) : write(call)
}

function read(call: Call): string {
  const archive = call.value('f') ?? '-'
  // bsdtar ignores these when it reads. GNU's tar too can tell what a file holds, but not what a pipe does.
  const options = call.options.filter(({ name }) => archive === '-' || !compressions.includes(name))
  const words = [...options.flatMap(option => respell(option, call)), '--wildcards', '--', ...call.operands]
  const missing = print(`tar: Error opening archive: Failed to open '${archive}'\n`)
  return [
    archive === '-' ? '' : `test -r ${quote(archive)} || { ${missing} >&2; exit 1; }`,
    // bsdtar reads many more formats, so a failure here proves nothing.
    `( ${runVerbosely(call, words, 'x')} ) && exit`,
    exitDeclined(`tar on what GNU's tar can't read, ${advice}`, call),
  ].join('\n')
}

function write(call: Call): string {
  if (call.operands.some(word => word.startsWith('@'))) decline(`tar @ARCHIVE, ${advice}`)
  const operands = call.operands.map(word => (/^-(?!C)/.test(word) ? `--add-file=${word}` : word))
  const words = [...call.options.flatMap(option => respell(option, call)), ...operands]
  return `( ${runVerbosely(call, words, 'a')} ) || exit 1`
}

/** When the archive goes to standard output, GNU's tar too lists the names on standard error. */
function runVerbosely(call: Call, words: readonly string[], mark: string): string {
  const listsOnOutput = call.has('v') && (call.has('x') || (call.value('f') ?? '-') !== '-')
  if (!listsOnOutput) return callTool(call, words)
  const script = mark === 'a' ? 's,/$,,; s/^/a /' : 's/^/x /'
  return runFiltered(callTool(call, words), `${sedFilter(call, script)} >&2`)
}

function respell({ name, value }: Option, call: Call): string[] {
  const words = alike.includes(name)
    ? [writeOption(name)]
    : (respellings[name] ?? (call.has('x') ? whenExtracting[name] : undefined))
  if (!words) decline(`tar ${writeOption(name)}, ${advice}`)
  return value === undefined ? [...words] : [...words, value]
}
