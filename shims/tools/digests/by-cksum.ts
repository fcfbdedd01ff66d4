// On OpenBSD and NetBSD, md5 and its kin are other names of cksum -a.
import { openbsdSource, netbsdSource } from '../../systems/sources.js'
import { gnu, runFiltered, sedFilter } from '../../wrapper/code.js'
import type { Effects } from '../../wrapper/effects.js'
import type { Grammars } from '../../wrapper/grammar.js'
import { decline, Refusal, type Call } from '../../wrapper/model.js'
import type { Algorithm } from './algorithms.js'
import { printDigests } from './print.js'

export const md5Grammars = {
  openbsd: { short: 'bC:ch:pqrs:tx', source: openbsdSource('md5', '2022') },
  netbsd: { short: 'cnpqs:twx', source: netbsdSource('cksum') },
} satisfies Grammars

// -w only adds warnings.
export const md5Effects = { translated: 'c n p q r s', inert: 'w', declined: 'openbsd:b' } satisfies Effects

export function translateAsCksum(call: Call, algorithm: Algorithm): string {
  if (call.has('c')) return checkList(call, algorithm)
  const isNetbsd = call.system === 'netbsd'
  const strings = call.options.flatMap(({ name, value = '' }) => (name === 's' ? [value] : []))
  const files = call.operands.map(file => (isNetbsd && file === '-' ? './-' : file))
  const isMisused = (call.has('p', 's') && files.length > 0) || (call.has('q') && call.has('r'))
  if (isMisused && !isNetbsd) throw new Refusal(`usage: ${call.tool} [-bcpqrtx] [-s string] [file ...]`)
  const hasNames = strings.length > 0 || files.some(file => file !== '-')
  // NetBSD's labels a string whatever is asked.
  const has = (...names: string[]): boolean => call.has(...names) && !(isNetbsd && strings.length > 0)
  const style = !hasNames || has('q') ? 'bare' : has('n', 'r') ? 'reversed' : 'tagged'
  const work = { style, strings, readsInput: strings.length === 0 || files.length > 0, files } as const
  return printDigests(call, algorithm, work)
}

/** GNU's reads the same lists. NetBSD's reports only the files that fail. */
function checkList(call: Call, { tool, label, isCommon }: Algorithm): string {
  if (!isCommon) decline(`checking a list of ${label} digests`)
  const isNetbsd = call.system === 'netbsd'
  const options = isNetbsd || call.has('q') ? ['--quiet'] : []
  const script = `s/^/(${label}) /; s/FAILED open or read$/${isNetbsd ? 'FAILED' : 'MISSING'}/`
  const check = gnu(call, `${tool}sum`, '-c', ...options, '--', ...call.operands)
  return runFiltered(`${check} 2>/dev/null`, sedFilter(call, script))
}
