// The copying on the BSDs: by one run of GNU's cp, or a source at a time where what is in the way matters.
import { quote } from '../../../base/shell-quote.js'
import { gnu } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { note } from '../../wrapper/record.js'
import {
  ask,
  complain,
  destination,
  exitWith,
  file,
  forEachSource,
  isPresent,
  listInside,
  markFailed,
  say,
  type Transfer,
} from '../shared/file-steps.js'
import { runTersely } from '../shared/verbose.js'
import { wordNoFolder } from './errors.js'
import { isRecursive, readOverwriting } from './options.js'

// GNU's -v also tells what it removed, and shows the "/." that stands for a folder's contents.
const terseScript = String.raw`/^ removed /d; s,/\.( ->|$),\1,g; s,/\./,/,g`

export function copy(call: Call, transfer: Transfer, options: string[]): string {
  const { sources, target } = transfer
  const atOnce = runTersely(call, options, [...sources, target], terseScript)
  const steps = listSteps(call, options)
  if (steps.length === 0) return atOnce
  const needsFolder = sources.length > 1 || (target.endsWith('/') && !isRecursive(call))
  const check = needsFolder ? `test -d ${quote(target)} || ${exitWith(call, wordNoFolder(call, target))}\n` : ''
  const copyOne = `(${runTersely(call, options, `"$@" -- ${file} ${quote(target)}`, terseScript)}) || ${markFailed}`
  // A step may put more options in "$@".
  const oneByOne = check + forEachSource(transfer, ['set --', ...steps, copyOne].join('\n'))
  if (call.has('i', 'n', 's')) return oneByOne
  const isClear = [target, ...listInside(transfer)].map(path => `test ! -f ${quote(path)}`).join(' && ')
  return `if ${isClear}\nthen ${atOnce}\nfi\n${oneByOne}`
}

/** What comes before the copy of one source. */
function listSteps(call: Call, options: readonly string[]): string[] {
  const overwriting = readOverwriting(call)
  const replaces = overwriting === 'f' && !isRecursive(call) && call.mayShow('cp/f-replaces-the-file')
  return [
    ...(overwriting === 'n' ? [keepExisting(call)] : []),
    ...(overwriting === 'i' ? [askFirst(call)] : []),
    ...(replaces ? [replace(call)] : []),
    ...(call.has('s') && !isRecursive(call) ? [link(call, options.includes('-f'))] : []),
  ]
}

function keepExisting(call: Call): string {
  const listFiles = `${gnu(call, 'find')} "$_shport_line/" ! -type d -printf '%P\\n'`
  const path = '"${_shport_to%/.}/$_shport_line"'
  return `_shport_kept=
if test -d ${file}
then _shport_kept=$(${listFiles} 2>/dev/null | while IFS='' read -r _shport_line
do ${isPresent(path)} && ${say('%s not overwritten', path)}; done); set -- -n
elif test -e ${file} && ${isPresent(destination)}; then _shport_kept="$_shport_to not overwritten"
fi
if test -n "$_shport_kept"
then ${call.has('v') ? say('%s', '"$_shport_kept"') : ':'}; ${failForSkipping(call)}; test -d ${file} || continue
fi`
}

function askFirst(call: Call): string {
  return `if test -d ${file}; then set -- -i
elif test -e ${file} && ${isPresent(destination)} && ! ${ask('overwrite %s? (y/n [n]) ', destination)}
then ${say('not overwritten')} >&2; ${failForSkipping(call)}; continue
fi`
}

function failForSkipping(call: Call): string {
  const id = 'cp/fails-when-it-skips'
  return call.mayShow(id) ? `${note(id, call)}; ${markFailed}` : ':'
}

/** Only a plain file: the host's devices are not ours to remove. */
function replace(call: Call): string {
  return `if test -f ${destination}; then ${note('cp/f-replaces-the-file', call)}; set -- --remove-destination; fi`
}

/** GNU's -s makes a relative link only in the working folder. */
function link(call: Call, isForced: boolean): string {
  const tell = call.has('v') ? say('%s -> %s', file, destination) : ':'
  const makeLink = `${gnu(call, 'ln', isForced ? '-sfT' : '-sT', '--')} ${file} ${destination} 2>/dev/null`
  return `if test -f ${file} && test ! ${file} -ef ${destination} && ${makeLink}; then ${tell}; continue
elif test -f ${file} && ${isPresent(destination)}; then ${complain(call, '%s: File exists', destination)}; continue
fi`
}
