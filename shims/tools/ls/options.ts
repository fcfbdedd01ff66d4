// ls's options in GNU's words. Many override one another, and not as GNU's do.
import { everyBsd } from '../../where.js'
import { decline, type Call } from '../../wrapper/model.js'
import type { Option } from '../../wrapper/options.js'
import { translateFormat } from '../shared/date-format.js'
import { isBsd } from '../shared/file-steps.js'

const withSeconds = '--time-style=+%b %e %H:%M:%S %Y'
const respellings: Partial<Record<string, readonly string[]>> = {
  A: [],
  E: ['-l', '--time-style=full-iso'],
  G: ['--color=auto'],
  O: [],
  P: [],
  T: [withSeconds],
  f: ['-aU'],
  w: ['--show-control-chars'],
}
const times: Partial<Record<string, string>> = { c: '-c', u: '-u', U: '--time=birth' }

export function translateOptions(call: Call): string[] {
  const { has, options } = call
  // GNU's ls follows a link that is named to a folder, unless the listing would show the link.
  if (has('P') && !has('d', 'F') && !isLong(call) && call.operands.some(path => call.caller.readLink(path))) {
    decline('ls -P on a link')
  }
  return [
    ...(has('A') && !has('a', 'f') ? ['-A'] : []),
    ...options.flatMap(option => respell(option, call)),
    ...chooseTime(call),
    ...(has('D') ? [`--time-style=+${translateFormat(call.value('D') ?? '', call)}`] : []),
    ...(has('l') && findFormat(call) === '1' && call.shows('ls/last-format-wins') ? ['--format=single-column'] : []),
  ]
}

export function isLong(call: Call): boolean {
  return /[glno]/.test(findFormat(call) ?? '')
}

export function findFormat({ options, system }: Call): string | undefined {
  const formats = system === 'macos' ? '1Cglmnox' : system in everyBsd ? '1Cglmnx' : 'Cglmnox'
  return options.findLast(({ name }) => name.length === 1 && formats.includes(name))?.name
}

function respell({ name, value }: Option, call: Call): readonly string[] {
  if (name === 'e') return isBsd(call) ? [] : ['-l', withSeconds]
  if (name === 'v') return call.shows('ls/v-does-not-sort') ? [] : ['-v']
  if (name === 'o') return call.shows('ls/o-is-not-long') ? [] : ['-o']
  // On BSD it is for sizes, and not for the blocks of -s.
  if (name === 'h' && isBsd(call) && !isLong(call)) return []
  if (name === 'color') return [`--color=${value ?? 'always'}`]
  if (name.startsWith('group-directories')) {
    return value === 'last' ? decline('ls --group-directories=last') : ['--group-directories-first']
  }
  if (name in times || 'D@%IW'.includes(name)) return []
  return respellings[name] ?? [`-${name}`]
}

/** Given neither -l nor -t, GNU's ls would sort by the time that is picked. */
function chooseTime(call: Call): string[] {
  const time = times[call.options.findLast(({ name }) => name in times)?.name ?? '']
  if (time === undefined) return []
  const isUsed = call.has('t') || isLong(call)
  if (!isUsed || call.has('U')) call.shows('ls/time-needs-t')
  return isUsed ? [time] : []
}
