// Runs GNU's grep on the files in "$@", so that it prints and exits as BSD's would.
import { execGnu, gnu, runFiltered, sedFilter } from '../../wrapper/code.js'
import { decline, type Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'

const binaryNotice = 'grep/binary-notice-is-output'

export interface Search {
  options: readonly string[]
  /** Lines are printed, and a binary file is not to be read as text or skipped. */
  mayMeetBinary: boolean
  namesFiles: boolean
  /** The host's program through which each file passes first. */
  decompressor?: string
}

/** Ends the wrapper. */
export function runSearch(call: Call, search: Search): string {
  const { decompressor, options } = search
  const command = decompressor
    ? searchCompressed(call, search, decompressor)
    : `${execGnu(call, 'grep', ...options, '--')} "$@"`
  // One that is told not to buffer may run until it is killed, so it must be the wrapper's own process.
  const watchesErrors = search.mayMeetBinary && !call.has('line-buffered') && call.mayShow(binaryNotice)
  return watchesErrors ? moveBinaryNotices(call, command) : command
}

/** -l stops at the first match, so each count is 0 or 1. The search must count, and name every file. */
export function listAfterCounts(call: Call, code: string, namesFiles: boolean): string {
  const count = namesFiles ? '\\1:\\2' : '\\2'
  return runFiltered(`(${code})`, sedFilter(call, `s/^(.*):(0)$/${count}/; s/^(.*):(1)$/${count}\\n\\1/`))
}

export function swapStatuses(code: string): string {
  return `(${code})\n_shport_status=$?\nexit $((_shport_status < 2 ? 1 - _shport_status : _shport_status))`
}

/** What GNU's grep says on standard error is collected, and sorted once it has ended. */
function moveBinaryNotices(call: Call, command: string): string {
  return `export LANGUAGE=en
{ _shport_said=$({ ${command}; } 2>&1 >&9 9>&-); _shport_status=$?; } 9>&1
test -n "$_shport_said" || exit "$_shport_status"
set -f; IFS='\n'
for _shport_line in $_shport_said
do case $_shport_line in
*': binary file matches')
_shport_line=\${_shport_line#*: }
printf 'Binary file %s matches\\n' "\${_shport_line%: *}"
${note(binaryNotice, call)} ;;
*) printf '%s: %s\\n' ${call.tool} "\${_shport_line#*: }" >&2 ;;
esac
done
exit "$_shport_status"`
}

/** An error outranks a match, except with -q, and a match outranks none. */
function searchCompressed(call: Call, { options, namesFiles }: Search, decompressor: string): string {
  if (!call.programs[decompressor]) decline(`${call.tool} on compressed files, for which install ${decompressor}`)
  const search = `${gnu(call, 'grep', namesFiles ? '-H' : '-h', ...options)} --label="$_shport_name"`
  return `_shport_result=1
test $# != 0 || set -- -
for _shport_file
do _shport_name=$_shport_file
test "$_shport_file" != - || _shport_name='(standard input)'
if test "$_shport_file" = - || { test -r "$_shport_file" && test ! -d "$_shport_file"; }
then ${gnu(call, decompressor, '-cdf', '--')} "$_shport_file" 2>/dev/null | ${search}
else ${gnu(call, 'grep', ...options, '--')} "$_shport_file"
fi
case $? in
0) ${call.has('q') ? 'exit 0' : 'test "$_shport_result" = 2 || _shport_result=0'} ;;
1) ;;
*) _shport_result=2 ;;
esac
done
exit "$_shport_result"`
}
