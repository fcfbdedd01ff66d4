import { quote } from '../../base/shell-quote.js'
import { fileCmds, freebsdSource, netbsdSource, openbsdSource } from '../systems/sources.js'
import { gnu, print, runAsGiven, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { canChangeFolderOf, findFolder, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { exitUsage, file, isPresent, markFailed } from './shared/file-steps.js'
import { isTerse, terseQuirk } from './shared/verbose.js'

export const rmdir: ToolModel = {
  grammars: {
    macos: { short: 'pv', since: { v: '12.3' }, source: fileCmds('rmdir') },
    freebsd: { short: 'pv', usageStatus: 2, source: freebsdSource('rmdir') },
    openbsd: { short: 'p', source: openbsdSource('rmdir/rmdir.c', '2019') },
    netbsd: { short: 'pv', source: netbsdSource('rmdir/rmdir.c') },
    solaris: { short: 'ps', usageStatus: 2, source: 'OpenSolaris cmd/rmdir/rmdir.c' },
    posix: { short: 'p', source: 'POSIX rmdir' },
  },
  effects: { alike: 'p', translated: 's v' },
  quirks: [terseQuirk, wordingQuirk],
  respell: { s: [] },
  translate,
}

function translate(call: Call): string {
  if (call.operands.length === 0) return exitUsage(call, '[-p] directory ...')
  if (call.has('s') && call.has('p')) return `${runWith(call, ['-p'], call.operands)} 2>/dev/null`
  const code = isTerse(call) ? removeAloud(call) : runAsGiven(call)
  return withBsdErrors(call, code, { unless: call.has('p') ? ['false'] : listGuards(call.operands) })
}

function listGuards(folders: readonly string[]): string[] {
  const entries = folders.flatMap(folder => ['*', '.[!.]*', '..?*'].map(pattern => `${quote(folder)}/${pattern}`))
  return [
    ...folders.map(folder => `test -d ${quote(folder)}`),
    ...canChangeFolderOf(folders),
    `{ for _shport_file in ${entries.join(' ')}; do ${isPresent(file)} && break; done; ! ${isPresent(file)}; }`,
  ]
}

/** GNU's -v names a folder before it tries to remove it. */
function removeAloud(call: Call): string {
  const remove = (folder: string): string => `${gnu(call, 'rmdir', '--', folder)} && ${print(`${folder}\n`)}`
  const steps = call.operands.map(folder => [folder, ...(call.has('p') ? listParents(folder) : [])].map(remove))
  const lines = steps.map(chain => `${chain.join(' && ')} || ${markFailed}`)
  return ['_shport_failed=0', ...lines, 'exit "$_shport_failed"'].join('\n')
}

function listParents(path: string): string[] {
  const parent = /[^/]\/+[^/]/.test(path) ? findFolder(path).replace(/\/+$/, '') : undefined
  return parent ? [parent, ...listParents(parent)] : []
}
