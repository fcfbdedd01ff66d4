// The calls of cp that are going to fail, and the words for that.
import { quote } from '../../../base/shell-quote.js'
import type { Call } from '../../wrapper/model.js'
import { canRead, canWrite, escapeReplacement } from '../shared/error-words.js'
import { listInside, type Transfer } from '../shared/file-steps.js'
import { isRecursive } from './options.js'

export function listGuards(call: Call, transfer: Transfer): string[] {
  const { sources, target } = transfer
  const [only = '', to] = [sources[0], quote(target)]
  const areOthers = listInside(transfer).map((path, at) => `test ! ${quote(sources[at] ?? '')} -ef ${quote(path)}`)
  const fitsInside = [`test -w ${to}`, ...areOthers].join(' && ')
  const canBeTarget = sources.length === 1 && (isRecursive(call) || !target.endsWith('/'))
  const isSameKind = isRecursive(call) ? `{ test ! -e ${to} || test -f ${quote(only)}; }` : ':'
  const fits = canBeTarget
    ? `${canWrite([target]).join()} && ${isSameKind} && test ! ${quote(only)} -ef ${to}`
    : 'false'
  return [
    ...(isRecursive(call) ? sources.map(path => `test -r ${quote(path)}`) : canRead(sources)),
    `if test -d ${to}; then ${fitsInside}; else ${fits}; fi`,
  ]
}

export function wordNoFolder({ system }: Call, target: string): string {
  return target.replace(/\/+$/, '') + (system === 'macos' ? ' is not a directory' : ': Not a directory')
}

export function listRewrites(call: Call, { target }: Transfer): string[] {
  const name = escapeReplacement(target.replace(/\/+$/, ''))
  const lacksFolder =
    call.system === 'macos' ? `directory ${name} does not exist` : `${name}: No such file or directory`
  return [
    String.raw`s/-r not specified; omitting directory (.*)/\1 is a directory (not copied)./`,
    String.raw`s/: (.*) and (.*) are the same file/: \2 and \1 are identical (not copied)./`,
    String.raw`s/cannot create \w+ link (.*) to .*(: [^:]*)$/\1\2/`,
    `s/: target .*/: ${escapeReplacement(wordNoFolder(call, target))}/`,
    ...(target.endsWith('/') ? [String.raw`s/cannot create regular file .*\/: Not a directory/${lacksFolder}/`] : []),
    String.raw`s/cannot overwrite non-directory (.*) with directory.*/\1: Not a directory/`,
  ]
}
