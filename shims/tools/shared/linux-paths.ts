// Most systems lack Linux's /proc and /sys. The host's programs need both, so they stay, and the tools that take files
// are sent to a place that does not exist. Each then fails in its own way, or in silence, as for any missing file.
import { quoteCommand } from '../../../base/shell-quote.js'
import type { Quirk, SystemName } from '../../quirk.js'
import { bsd } from '../../where.js'
import { gnu, runAsGiven } from '../../wrapper/code.js'
import type { Call, ToolModel } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import { startNode } from '../../wrapper/translate.js'
import { filterErrors } from './error-words.js'

const linuxPathQuirk: Quirk = {
  id: 'path/no-proc-or-sys',
  on: { ...bsd, openbsd: '*', illumos: '*' },
  source:
    "Apple files-972, hierarchy; FreeBSD's procfs(4), which is not mounted by default; " +
    'dbus-fuzzer/dfuzzer#183 (2026), for OpenBSD; newrelic/newrelic-ruby-agent#199 (2015), for illumos',
  explanation: "{system} has none of Linux's files in /proc or /sys.",
  portable: 'Ask ps, sysctl or getconf, or choose by uname.',
}

const takeOnlyFiles =
  'cat cksum cmp comm cp cut df diff du find head hexdump ls md5 nl od paste readlink realpath sort stat tail tee ' +
  'touch uniq wc'
const takeScriptFirst = 'awk egrep fgrep grep sed'

/** Before a path, it makes one that does not exist. Not even root can make it. */
export const nowhere = '/proc/.absent'
const linuxPath = /^\/(?:proc|sys)(?:\/[\w.:@/-]*)?$/
/** FreeBSD's /proc is an empty folder, and that of illumos holds only processes. */
const ownPaths: Partial<Record<SystemName, RegExp>> = {
  freebsd: /^\/proc\/?$/,
  illumos: /^\/proc(?:\/?$|\/(?:self|\d+)\b)/,
}
// zsh gives these names to <(…).
const shellsOwnPipe = /^\/proc\/self\/fd\/\d\d+$/
const probe = String.raw`(test|\[) +(! +)?-[defhLrs] +["']?/(proc|sys)\b`
const loading = String.raw`(^|[;&|])\s*(\\?\.|source|load) +[^ ]`
const libraryPlaces = ['*', '*/*', '../lib*/*', '../lib*/*/*', '../src/*']

/** The model, made to find nothing there. That of a tool which takes no files is given back as it is. */
export function hideLinuxPaths(tool: string, model: ToolModel): ToolModel {
  if (!`${takeOnlyFiles} ${takeScriptFirst}`.split(' ').includes(tool)) return model
  const { translate = runAsGiven, quirks = [] } = model
  return { ...model, quirks: [...quirks, linuxPathQuirk], translate: call => translateHiding(call, translate) }
}

function translateHiding(call: Call, translate: (call: Call) => string): string {
  const hidden = call.args.some(word => linuxPath.test(word))
    ? listFiles(call).filter(path => isAbsent(path, call))
    : []
  if (hidden.length === 0 || !call.mayShow(linuxPathQuirk.id)) return translate(call)
  // A tool of our own reads its files as it is translated, and may give up half way.
  const spell = call.model.runInNode ? () => startNode() : translate
  const hide = (words: string[]): string[] => words.map(word => (hidden.includes(word) ? nowhere + word : word))
  const args = hide(call.args)
  // The records of the call give its paths as the caller did.
  const work = spell({ ...call, args, operands: hide(call.operands) }).replaceAll(`\x1f${nowhere}`, '\x1f')
  const code = `set -- ${quoteCommand(args)}\n${work}`
  return `if ${isProbedByCaller(call)}\nthen\n${spell(call)}\nexit\nfi
${note(linuxPathQuirk.id, call)}
${filterErrors(code, `s,${nowhere},,g`)}`
}

/**
 * The shell's own test finds these paths, so a script that looks first takes its Linux branch, which must work.
 * dash holds its script on descriptor 10 and bash on 255. The caller may be a subshell, so its parent is read too.
 * An edited copy of a script has a link to that beside it.
 * Nothing tells which files a script has loaded, so those in the usual places are all read.
 */
function isProbedByCaller(call: Call): string {
  const search = (pattern: string): string => gnu(call, 'grep', '-Eqs', '-dskip', '-Dskip', pattern)
  const libraries = libraryPlaces.map(place => `"\${_shport_file%/*}"/${place}`).join(' ')
  return `(read -r _shport_line <"/proc/$PPID/stat" && set -- \${_shport_line##*) } || exit
${search(probe)} "/proc/$PPID/cmdline" && exit
for _shport_file in "/proc/$PPID/fd/10" "/proc/$PPID/fd/255" "/proc/$2/fd/10" "/proc/$2/fd/255" "\${BATS_TEST_FILENAME-}"
do test -f "$_shport_file" || continue
_shport_copy=$(${gnu(call, 'readlink', '-f')} "$_shport_file")
test ! -L "$_shport_copy.original" || _shport_file=$_shport_copy.original
${search(probe)} "$_shport_file" && exit
${search(loading)} "$_shport_file" && _shport_file=$(${gnu(call, 'readlink', '-f')} "$_shport_file") &&
${search(probe)} ${libraries} && exit
done; exit 1) 2>/dev/null`
}

function listFiles({ tool, grammar, operands, has }: Call): string[] {
  if (tool === 'find') return operands.slice(0, operands.concat('!').findIndex(isStartOfExpression))
  if (!takeScriptFirst.split(' ').includes(tool)) return operands
  if (grammar) return operands.slice(has('e', 'f') ? 0 : 1)
  // The words are unread, so the script, such as /proc/p, may be any of them but the last.
  return operands.filter(word => !word.startsWith('-')).length > 1 && operands.at(-2) !== '-e' ? operands.slice(-1) : []
}

function isStartOfExpression(word: string): boolean {
  return /^(?:-[a-z]{2}|[!(]$)/.test(word)
}

function isAbsent(path: string, { system }: Call): boolean {
  return linuxPath.test(path) && !shellsOwnPipe.test(path) && !ownPaths[system]?.test(path)
}
