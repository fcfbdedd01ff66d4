// Prints digests in BSD's forms, with GNU's program where that can.
import type { DigestSettings } from '../../polyfills/bsd-text/digests.js'
import { execGnu, gnu } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { runBsdText } from '../shared/bsd-text.js'
import { isPlainName } from '../shared/plain-names.js'
import { describeDigest, namesQuirk, type Algorithm } from './algorithms.js'

export type Work = Pick<DigestSettings, 'style' | 'strings' | 'readsInput'> & { files: readonly string[] }

export function printDigests(call: Call, algorithm: Algorithm, work: Work): string {
  const { files, style } = work
  const program = `${algorithm.tool}sum`
  if (algorithm.isCommon && !call.has('c', 'p', 's') && files.every(isPlainName)) {
    if (style === 'tagged') return execGnu(call, program, '--tag', '--', ...files)
    if (style === 'bare' && files.length <= 1) {
      return `_shport_text=$(${gnu(call, program, '--', ...files)}) && printf '%s\\n' "\${_shport_text%% *}"`
    }
  }
  const settings = { copiesInput: call.has('p'), expected: call.value('c'), isQuiet: call.has('q') }
  return runBsdText(call, 'digest', { ...describeDigest(algorithm, call), ...work, ...settings }, files, [namesQuirk])
}
