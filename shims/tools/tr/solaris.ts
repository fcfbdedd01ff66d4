// Solaris's tr, which keeps System V's ways.
import { gnu, runWith } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'

const character = String.raw`(?:\\[0-7]{1,3}|\\.|[^\\])`
const element = new RegExp(
  String.raw`\[(${character}-${character})\]|\[:\w+:\]|\[=.=\]|\[${character}\*\d*\]|${character}`,
  'gs',
)

export function translateForSolaris(call: Call): string {
  const sets = call.operands.map(set => respellRanges(set, call))
  const [first = '', second] = sets
  const count = (set: string): number => set.match(element)?.length ?? 0
  const truncates = second !== undefined && !call.has('d') && !second.includes('*')
  if (truncates && (call.has('c') || count(second) < count(first))) call.shows('tr/second-set-is-not-padded')
  const translatesNuls = /\\0{1,3}(?![0-7])/.test(first) && !call.has('d')
  const dropNuls = translatesNuls && call.shows('tr/drops-nuls') ? `${gnu(call, 'tr', '-d', '\\000')} | ` : ''
  return dropNuls + runWith(call, [...call.gnuOptions(), ...(truncates ? ['-t'] : [])], sets)
}

function respellRanges(set: string, call: Call): string {
  return set.replace(element, (whole, range: string | undefined, at: number) => {
    const isBareRange = whole === '-' && at > 0 && at < set.length - 1
    return isBareRange && call.shows('tr/ranges-need-brackets') ? '\\-' : (range ?? whole)
  })
}
