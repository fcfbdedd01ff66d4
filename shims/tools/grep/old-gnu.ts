// NetBSD's grep, which is GNU's of 2002. Its matcher is its own, so the system's regular expressions do not apply.
import type { Call } from '../../wrapper/model.js'
import { chooseRegexLocale } from '../shared/regex/locale.js'
import { isRecursive, namePaths, setArguments } from './files.js'
import { spellOldGnuPatterns } from './patterns.js'
import { runSearch } from './search.js'

export function translateForOldGnu(call: Call, operands: readonly string[]): string {
  const follows = isRecursive(call) && !call.has('R') && call.shows('grep/r-follows-symlinks')
  const options = [
    ...call.gnuOptions('e', 'f', 'E', 'F', 'G'),
    ...(follows ? ['-R'] : []),
    ...spellOldGnuPatterns(call),
  ]
  const mayMeetBinary = !call.has('a', 'c', 'I', 'l', 'L', 'q')
  const search = runSearch(call, { options, mayMeetBinary, namesFiles: false })
  return `${chooseRegexLocale(call)}${setArguments(namePaths(call, operands))}\n${search}`
}
