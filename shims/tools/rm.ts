import { quote, quoteCommand } from '../../base/shell-quote.js'
import {
  everyBsdSource,
  fileCmds,
  freebsdSource,
  illumosSource,
  netbsdSource,
  openbsdSource,
} from '../systems/sources.js'
import { bsd } from '../where.js'
import { gnu, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { note } from '../wrapper/record.js'
import { canChangeFolderOf, findFolder, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { ask, complain, exitUsage, file, forEachFile, isBsd, isPresent } from './shared/file-steps.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

const source = everyBsdSource('rm/rm.c')

export const rm: ToolModel = {
  grammars: {
    macos: { short: 'dfiIPRrvWx', usageStatus: 64, since: { I: '12.3', x: '12.3' }, source: fileCmds('rm') },
    freebsd: { short: 'dfiIPRrvWx', usageStatus: 64, source: freebsdSource('rm') },
    openbsd: { short: 'dfiPRrv', source: openbsdSource('rm/rm.c', '2022') },
    netbsd: { short: 'dfiPRrvWx', source: netbsdSource('rm/rm.c') },
    // The source has no -d or -v, but POSIX has gained both since.
    illumos: { short: 'Rdfirv', usageStatus: 2, source: illumosSource('cmd/rm/rm.c', '2006') },
    solaris: { short: 'Rfir', usageStatus: 2, source: 'OpenSolaris cmd/rm/rm.c' },
    posix: { short: 'Rfir', source: 'POSIX rm' },
  },
  // At most, -P overwrites a file that is about to go.
  effects: { alike: 'd f i R r', translated: 'I v x', inert: 'P' },
  quirks: [
    terseQuirk,
    wordingQuirk,
    {
      id: 'rm/f-forgives-only-absence',
      on: { ...bsd, openbsd: '*' },
      source,
      explanation: "{system}'s rm -f fails on a path that leads through a plain file.",
      portable: 'Test for the folder first.',
    },
    {
      id: 'rm/I-fails-when-refused',
      on: bsd,
      source,
      explanation: "{system}'s rm -I asks even beside -f, and fails if the answer is no.",
      portable: 'Leave -I out of scripts.',
    },
    {
      id: 'rm/spares-working-folder',
      on: { illumos: '*' },
      source: 'fish-shell/fish-shell 6555, 2020; python/cpython 131037, 2025',
      explanation: "{system}'s rm -r can't remove the working folder, or one that holds it.",
      portable: 'Leave the folder first.',
    },
  ],
  respell: { x: ['--one-file-system'] },
  translate,
}

const wording = {
  formats: { 'Is a directory': '{file}: is a directory' },
  rewrites: [String.raw`s/refusing to remove \. or .*/"." and ".." may not be removed/`],
}

function translate(call: Call): string {
  const isForced = findLast(call, 'fi') === 'f'
  if (call.operands.length === 0) return isForced ? ':' : exitUsage(call, '[-f | -i] [-Rr] file ...')
  if (!isBsd(call)) return spareWorkingFolder(call) + runAsGiven(call)
  const asksOnce = call.has('I') && call.mayShow('rm/I-fails-when-refused')
  const remove = runTersely(call, call.gnuOptions(asksOnce ? 'I' : ''), call.operands, 's/^ removed (directory )?/ /')
  const confirmation = asksOnce ? confirmOnce(call) : ''
  if (findLast(call, 'fi') === 'i') return confirmation + remove
  const code = isForced && !call.has('R', 'r') ? failThroughFiles(call, remove) : remove
  return confirmation + withBsdErrors(call, code, { ...wording, unless: listGuards(call, isForced) })
}

/** Only a path from the top, or through "..", can lead there. The files go, and the folders stay. */
function spareWorkingFolder(call: Call): string {
  const id = 'rm/spares-working-folder'
  const paths = call.operands.filter(path => /^\/|\.\.\/./.test(path))
  if (paths.length === 0 || !call.has('R', 'r') || !call.mayShow(id)) return ''
  const message = 'Cannot remove any directory in the path of the current working directory'
  return `_shport_line=$PWD
while test -n "$_shport_line"
do for _shport_file in ${quoteCommand(paths)}
do test "$_shport_file" -ef "$_shport_line" && test ! -h "$_shport_file" || continue
${note(id, call)}
${gnu(call, 'find')} "$_shport_file" ! -type d -delete
${complain(call, `${message}\\n%s`, file)}
exit 2
done
_shport_line=\${_shport_line%/*}
done
`
}

function listGuards(call: Call, isForced: boolean): string[] {
  const { operands } = call
  if (call.has('d') || operands.some(path => /(?:^|\/)\.\.?\/*$/.test(path))) return ['false']
  return [
    ...(isForced ? [] : operands.map(path => isPresent(quote(path)))),
    ...operands.map(path => `{ test ! -d ${quote(path)}${call.has('R', 'r') ? ` || test -w ${quote(path)}` : ''}; }`),
    ...[...new Set(operands.map(findFolder))].map(folder => {
      const canChange = canChangeFolderOf([`${folder}/name`]).join()
      return isForced ? `{ ${canChange} || test ! -e ${quote(folder)}; }` : canChange
    }),
  ]
}

function failThroughFiles(call: Call, remove: string): string {
  const paths = call.operands.filter(path => path.includes('/'))
  if (paths.length === 0 || !call.mayShow('rm/f-forgives-only-absence')) return remove
  const isFile = 'test -f "${_shport_file%/*}"'
  const folders = new Set(paths.map(path => path.replace(/\/[^/]*$/, '')))
  const fail = `${note('rm/f-forgives-only-absence', call)}
(${remove})
${forEachFile(paths, `if ${isFile}; then ${complain(call, '%s: Not a directory', file)}; fi`)}`
  return `if ${[...folders].map(folder => `test -f ${quote(folder)}`).join(' || ')}\nthen ${fail}\nfi\n${remove}`
}

/** It asks before it removes more than three files, or descends into a folder. */
function confirmOnce(call: Call): string {
  const descends = call.has('R', 'r') ? `test ! -d ${file} || test -h ${file} || _shport_line=yes` : ':'
  return `_shport_count=0 _shport_line=
for _shport_file in ${quoteCommand(call.operands)}
do ${isPresent(file)} && _shport_count=$((_shport_count + 1)); ${descends}
done
test -z "$_shport_line" && test "$_shport_count" -le 3 || ${ask('remove %s files? ', '"$_shport_count"')} || {
${note('rm/I-fails-when-refused', call)}
exit 1
}
`
}
