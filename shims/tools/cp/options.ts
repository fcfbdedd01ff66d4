// What cp's options come to, once the later ones have cancelled the earlier.
import { Refusal, refuseIf, type Call } from '../../wrapper/model.js'
import { findLast } from '../../wrapper/options.js'
import { isBsd } from '../shared/file-steps.js'

export function refuseConflicts(call: Call): void {
  const conflict = (options: string): string => `the ${options} options may not be specified together`
  if (call.has('c') && call.has('X')) throw new Refusal(conflict('-c and -X'))
  if (call.has('r') && call.has('R', 'a')) refuseIf(call, 'cp/r-stands-alone', conflict('-R and -r'))
  if (call.has('l') && call.has('s')) throw new Refusal(conflict('-l and -s'))
  if (!call.has('H', 'L', 'P')) return
  const besideLowerR = 'the -H, -L, and -P options may not be specified with the -r option.'
  if (call.has('r')) refuseIf(call, 'cp/r-takes-no-HLP', besideLowerR)
  if (!isRecursive(call)) refuseIf(call, 'cp/HLP-need-R', 'usage: cp -r|-R [-H|-L|-P] [-f] [-i] [-p] d1 ... dn', 2)
}

export function isRecursive(call: Call): boolean {
  return call.has('R', 'r', 'a')
}

function spellFlag(call: Call, name: string): string[] {
  return call.has(name) ? [`-${name}`] : []
}

/** Whether it descends, and which symlinks it follows. */
export function spellLinks(call: Call): string[] {
  const last = findLast(call, isBsd(call) ? 'HLPar' : 'HLPa')
  if (!isRecursive(call)) return last === 'P' && !call.shows('cp/P-needs-R') ? ['-P'] : []
  if (last === 'a') return ['-R', '-P']
  if (last && last !== 'r') return ['-R', `-${last}`]
  const follows = call.shows(call.has('r') ? 'cp/r-follows-symlinks' : 'cp/R-follows-symlinks')
  return ['-R', follows ? '-L' : '-P']
}

/** For the systems that are no BSD. */
export function spellPlainOptions(call: Call): string[] {
  const overwriting = findLast(call, 'in')
  return [...spellArchive(call), ...spellFlag(call, 'f'), ...(overwriting ? [`-${overwriting}`] : [])]
}

function spellArchive(call: Call): string[] {
  if (!call.has('a')) return []
  call.shows('cp/a-splits-hard-links')
  return ['-p']
}

export function spellBsdOptions(call: Call): string[] {
  return [
    ...spellArchive(call),
    ...(call.has('c') ? ['--reflink=auto', '--preserve=mode,timestamps'] : []),
    ...(call.has('S') ? ['--sparse=never'] : []),
    ...(findLast(call, call.system === 'macos' ? 'fn' : 'fin') === 'f' ? ['-f'] : []),
    ...spellFlag(call, 's'),
  ]
}

/** On macOS -f does not cancel -i. */
export function readOverwriting(call: Call): string | undefined {
  return call.system === 'macos' && findLast(call, 'in') === 'i' ? 'i' : findLast(call, 'fin')
}
