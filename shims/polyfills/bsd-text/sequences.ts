// The numbers that jot and seq print, in the arithmetic of C's doubles.
import { formatNumber, type NumberFormat } from './c-format.js'
import { Failure, write } from './streams.js'

export interface JotSettings {
  /** 0 for no end. */
  count: number
  first: number
  /** What is added each time, or how far above the first a random number may lie. */
  course: { step: number } | { span: number }
  /** A word stands for itself. */
  format: NumberFormat | string
  separator: string
  ending: string
}

export interface SeqSettings {
  first: number
  step: number
  last: number
  format: NumberFormat
  separator: string
  ending: string
  /** Whether a number past the last is printed if it looks like the last, which rounding may have lost. */
  addsLast: 'never' | 'always' | 'unless printed'
}

export function jot({ count, first, course, format, separator, ending }: JotSettings): number {
  let value = first
  for (let done = 0; done < count || count === 0; done++) {
    if ('span' in course) value = first + Math.random() * course.span
    if (typeof format !== 'string' && 'ouxX'.includes(format.letter) && value < 0) {
      throw new Failure('range error in conversion')
    }
    write(typeof format === 'string' ? format : formatNumber(value, format))
    if (done + 1 !== count) write(separator)
    if ('step' in course) value += course.step
  }
  write(ending)
  return 0
}

export function seq({ first, step, last, format, separator, ending, addsLast }: SeqSettings): number {
  let [done, printed] = [0, '']
  for (let value = first; step > 0 ? value <= last : value >= last; value = first + step * ++done) {
    printed = formatNumber(value, format)
    write(done > 0 ? separator + printed : printed)
  }
  const next = formatNumber(first + step * done, format)
  const mayAdd = addsLast === 'always' || (addsLast === 'unless printed' && next !== printed)
  if (mayAdd && next === formatNumber(last, format)) write(separator + next)
  write(ending)
  return 0
}
