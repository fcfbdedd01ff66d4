// The units in which BSD's df, du and ls give sizes.
import { everyBsd } from '../../where.js'
import type { Context } from '../../wrapper/model.js'

const bytesIn: Partial<Record<string, number>> = { '': 1, 'k': 2 ** 10, 'm': 2 ** 20, 'g': 2 ** 30 }
const [smallestBlock, largestBlock] = [512, 2 ** 30]

/** The size that BLOCKSIZE names, if the system reads it. A login on FreeBSD sets it to K. */
export function readBlockSize({ caller, system }: Context): number | undefined {
  if (!(system in everyBsd)) return undefined
  const text = caller.variable('BLOCKSIZE') || (system === 'freebsd' ? 'K' : '')
  const [, count, unit = ''] = /^(\d*)([kmg]?)$/.exec(text.toLowerCase()) ?? []
  if (text === '' || count === undefined) return undefined
  return Math.min(Math.max((Number(count) || 1) * (bytesIn[unit] ?? 1), smallestBlock), largestBlock)
}

/** At most three digits and a unit, rounded to the nearest. GNU's tools round up, and give bytes no unit. */
export function humanize(amount: number, base: 1000 | 1024): string {
  const units = ['B', base === 1000 ? 'k' : 'K', 'M', 'G', 'T', 'P', 'E']
  let [value, scale] = [amount, 0]
  while (value >= 999.5) [value, scale] = [value / base, scale + 1]
  const digits = scale > 0 && value < 9.95 ? (Math.round(value * 10) / 10).toFixed(1) : Math.round(value)
  return `${digits}${units[scale]}`
}
