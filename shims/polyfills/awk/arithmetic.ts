// The built-in functions on numbers.
import { abandon, hasBudget } from './budget.js'
import { choose, fail, holds } from './dialect.js'

export const { atan2, cos, sin, exp, log, sqrt, trunc: int } = Math

let seed = 1
let generator = seed

export function divide(dividend: number, divisor: number): number {
  return divisor === 0 ? fail('division by zero') : dividend / divisor
}

export function remainder(dividend: number, divisor: number): number {
  return divisor === 0 ? fail('division by zero in %') : dividend % divisor
}

// V8's ** can be one bit out for whole exponents, which shows when 10^20 is printed in full.
export function power(base: number, exponent: number): number {
  if (!Number.isInteger(exponent) || Math.abs(exponent) > 2 ** 31) return base === 1 ? 1 : base ** exponent
  let result = 1
  for (let bits = Math.abs(exponent), square = base; bits > 0; bits >>>= 1, square *= square) {
    if (bits & 1) result *= square
  }
  return exponent < 0 ? 1 / result : result
}

/** A counter, scrambled by multiplications and shifts. POSIX leaves the sequence open. */
export function rand(): number {
  generator = (generator + 0x9e3779b9) | 0
  let bits = Math.imul(generator ^ (generator >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
}

export function srand(next = Math.floor(Date.now() / 1000)): number {
  const previous = seed
  generator = seed = Math.trunc(next)
  return previous
}

export const and = bitwise((a, b) => a & b)
export const or = bitwise((a, b) => a | b)
export const xor = bitwise((a, b) => a ^ b)
export const lshift = bitwise((a, b) => BigInt.asUintN(64, a << (b % 64n)))
export const rshift = bitwise(shiftRight)
export const compl = bitwise((a, b) => a ^ b, 2n ** 64n - 1n)

/** `implied` is the second operand of a function that takes one. */
function bitwise(operation: (a: bigint, b: bigint) => bigint, implied?: bigint): (...args: number[]) => number {
  return (...args) => {
    const operands = args.map(arg =>
      Number.isFinite(arg) ? BigInt(Math.trunc(arg)) : fail(`a bit operation is given ${arg}`),
    )
    if (implied !== undefined) operands.push(implied)
    const wide = fitDouble(operands.reduce(operation))
    if (holds('narrow-bit-functions')) {
      const narrow = BigInt.asIntN(32, operands.slice(0, 2).reduce(operation))
      return choose('narrow-bit-functions', wide, Number(narrow))
    }
    return args.some(arg => arg < 0) ? fail('a bit operation is given a negative number') : wide
  }
}

function shiftRight(bits: bigint, count: bigint): bigint {
  // A negative count shifts to the left, without limit.
  if (count < 0n && hasBudget()) abandon()
  return bits >> count
}

/** As gawk does, drops the high bits that a double can't hold. */
function fitDouble(bits: bigint): number {
  const lowestBit = bits & -bits
  return bits <= 0n ? Number(bits) : Number(BigInt.asUintN(53, bits / lowestBit) * lowestBit)
}
