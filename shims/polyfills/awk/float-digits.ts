// The digits of %f, %e, %g and %a, rounded as C does it.

const usualPlaces = 6
/** JavaScript gives no more than these. */
const mostNativePlaces = 100

/** The value is finite and not negative, and the letter is small. `keepsPoint` is the flag #. */
export function floatDigits(value: number, letter: string, precision: number | undefined, keepsPoint: boolean): string {
  const text = plainDigits(value, letter, precision, keepsPoint)
  return keepsPoint && !text.includes('.') ? text.replace(/(?=[ep][-+])|$/, '.') : text
}

function plainDigits(value: number, letter: string, precision: number | undefined, keepsZeros: boolean): string {
  const places = precision ?? usualPlaces
  if (letter === 'f') return fixed(value, places)
  if (letter === 'e') return exponential(value, places)
  return letter === 'g' ? general(value, places || 1, keepsZeros) : hexadecimal(value, precision)
}

function general(value: number, digits: number, keepsZeros: boolean): string {
  const scientific = exponential(value, digits - 1)
  const exponent = exponentOf(scientific)
  const text = exponent < -4 || exponent >= digits ? scientific : fixed(value, digits - 1 - exponent)
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '')
}

function fixed(value: number, places: number): string {
  const isNativeRight = value < 1e21 && places <= mostNativePlaces && !mayBeTie(value, places)
  if (isNativeRight) return value.toFixed(places)
  const digits = scaleExactly(value, places).padStart(places + 1, '0')
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`
}

function exponential(value: number, places: number): string {
  const rounded = value.toExponential(Math.min(places, mostNativePlaces))
  let exponent = exponentOf(rounded)
  let mantissa = rounded.slice(0, rounded.indexOf('e'))
  // Rounding up may have raised the exponent, so a tie can lie one place further.
  const isNearTie = mayBeTie(value, places - exponent) || mayBeTie(value, places - exponent + 1)
  if (places > mostNativePlaces || isNearTie) {
    exponent = exponentOf(value.toExponential(mostNativePlaces))
    const digits = scaleExactly(value, places - exponent).padStart(places + 1, '0')
    if (digits.length > places + 1) exponent++
    mantissa = digits.slice(0, 1) + (places > 0 ? '.' : '') + digits.slice(1, places + 1)
  }
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

function hexadecimal(value: number, places: number | undefined): string {
  const [mantissa, power] = decompose(value)
  const digits = places === undefined ? allHexDigits(mantissa) : roundedHexDigits(mantissa, places)
  const exponent = value === 0 ? 0 : power + 52
  return `${digits.replace(/^.(?=.)/, '$&.')}p${exponent < 0 ? '' : '+'}${exponent}`
}

function allHexDigits(mantissa: bigint): string {
  const digits = mantissa.toString(16).padStart(14, '0')
  return digits.replace(/(?<=.)0+$/, '')
}

function roundedHexDigits(mantissa: bigint, places: number): string {
  const rounded = divideToEven(mantissa << BigInt(4 * places), 1n << 52n)
  return rounded.toString(16).padStart(places + 1, '0')
}

function exponentOf(scientific: string): number {
  return Number(scientific.slice(scientific.indexOf('e') + 1))
}

// JavaScript rounds a number that lies exactly halfway up, and C to the even digit.
function mayBeTie(value: number, places: number): boolean {
  return places < 0 ? Number.isInteger(value) : (value * 2 ** (places + 1)) % 2 === 1
}

/** The digits of value × 10^places, rounded to an integer. */
function scaleExactly(value: number, places: number): string {
  const [mantissa, power] = decompose(value)
  const factor = (twos: number, tens: number): bigint =>
    2n ** BigInt(Math.max(twos, 0)) * 10n ** BigInt(Math.max(tens, 0))
  return divideToEven(mantissa * factor(power, places), factor(-power, -places)).toString()
}

/** The integer and the power of two whose product is the value. */
function decompose(value: number): [bigint, number] {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0] ?? 0n
  const exponent = Number(bits >> 52n)
  const impliedBit = exponent > 0 ? 1n << 52n : 0n
  return [BigInt.asUintN(52, bits) | impliedBit, Math.max(exponent, 1) - 1075]
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor
  const excess = 2n * (dividend % divisor) - divisor
  const roundsUp = excess > 0n || (excess === 0n && quotient % 2n === 1n)
  return roundsUp ? quotient + 1n : quotient
}
