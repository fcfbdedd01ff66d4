// What od and hexdump share, which on BSD are one program.
import { Refusal } from '../../wrapper/model.js'
import { readLeadingInteger } from './bsd-numbers.js'

const unitSizes: Readonly<Record<string, number>> = { b: 512, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 }

export function readSkip(text = '0'): number {
  const { number, rest } = readLeadingInteger(text)
  if (number < 0) throw new Refusal(`${text}: invalid skip amount`)
  return number * (unitSizes[rest.charAt(0)] ?? 1)
}
