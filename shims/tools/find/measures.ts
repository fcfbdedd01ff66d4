// find's tests of age, size and depth, as GNU's find spells them.
import { bsd } from '../../where.js'
import { decline, refuseIf, type Call } from '../../wrapper/model.js'

const day = 86_400
const secondsIn: Partial<Record<string, number>> = { s: 1, m: 60, h: 3600, d: day, w: 7 * day }

/** `which` is a, c or m. BSD's find also takes ages such as +1h30m, and counts whole seconds. */
export function respellAge(which: string, value: string, call: Call): string[] {
  const [, sign, amount = ''] = /^([-+]?)(\d+|(?:\d+[smhdw])+)$/.exec(value) ?? []
  const isInDays = /^\d+$/.test(amount)
  if (sign === undefined || !(isInDays ? call.shows('find/rounds-days-up') : call.system in bsd)) {
    return [`-${which}time`, value]
  }
  const parts = [...amount.matchAll(/(\d+)(\D?)/g)]
  const seconds = parts.reduce((sum, [, count, unit]) => sum + Number(count) * (secondsIn[unit || 'd'] ?? 0), 0)
  const atLeast = (age: number): string[] => (age > 0 ? [`-${which}min`, `+${(age / 60).toFixed(6)}`] : ['-true'])
  if (sign === '+') return atLeast(seconds + 1)
  if (sign === '-') return ['(', '!', ...atLeast(isInDays ? seconds + 1 : seconds), ')']
  return ['(', ...atLeast(isInDays ? seconds - day + 1 : seconds), '!', ...atLeast(seconds + 1), ')']
}

export function respellSize(value: string, call: Call): string[] {
  const [, sign, amount, unit = ''] = /^([-+]?)(\d+)([kMGTPbw])/.exec(value) ?? []
  if (!amount) return ['-size', value]
  if (call.shows('find/ignores-size-units')) return ['-size', `${sign}${amount}`]
  refuseIf(call, 'find/no-size-units', `-size: ${value}: bad unit`)
  if ('bw'.includes(unit)) refuseIf(call, 'find/other-size-units', `-size: ${value}: illegal trailing character`)
  call.shows('find/sizes-are-exact')
  return ['-size', `${sign}${BigInt(amount) * 1024n ** BigInt('kMGTP'.indexOf(unit) + 1)}c`]
}

/** GNU's find has no such test, but a file's depth is the count of names in its path after the root. */
export function respellDepth(value: string, roots: readonly string[]): string[] {
  const folders = [...new Set(roots.map(root => (root.endsWith('/') ? root : `${root}/`)))]
  if (folders.some(inner => folders.some(outer => inner !== outer && inner.startsWith(outer)))) {
    decline('find -depth N, on paths that hold one another')
  }
  const atLeast = (depth: number): string[] => {
    if (depth === 0) return ['-true']
    const patterns = folders.map(folder => `${folder.replace(/[\\*?[]/g, '\\$&')}?*${'/*'.repeat(depth - 1)}`)
    return ['(', '-false', ...patterns.flatMap(pattern => ['-o', '-path', pattern]), ')']
  }
  const depth = Math.abs(Number(value))
  if (value.startsWith('+')) return atLeast(depth + 1)
  return [
    '(',
    ...(value.startsWith('-') ? ['!', ...atLeast(depth)] : [...atLeast(depth), '!', ...atLeast(depth + 1)]),
    ')',
  ]
}
