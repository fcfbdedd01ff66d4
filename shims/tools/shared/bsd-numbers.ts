// How BSD's tools read the numbers in their arguments.

/** As strtol does in base 10, where nothing may follow the digits. */
export function readDecimal(text: string): number | undefined {
  return /^\s*[-+]?\d+$/.test(text) ? Number(text) : undefined
}

/** As strtol does in base 0: 010 is 8, and 0x10 is 16. The number is 0 if the text starts with none. */
export function readLeadingInteger(text: string): { number: number; rest: string } {
  const [whole = '', sign, digits = '0'] = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|\d+)/i.exec(text) ?? []
  const size = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits)
  return { number: sign === '-' ? -size : size, rest: text.slice(whole.length) }
}

/** As expand_number does: "1k" and "1KB" are both 1024, and "1b" is 1. */
export function readSize(text: string): number | undefined {
  const { number, rest } = readLeadingInteger(text)
  const unit = /^([kmgtpe]?)b?$/.exec(rest.toLowerCase())?.[1]
  if (unit === undefined || rest === text) return undefined
  return number * 1024 ** (unit === '' ? 0 : 'kmgtpe'.indexOf(unit) + 1)
}

/** In digits, however large. */
export function spellInteger(number: number): string {
  return BigInt(number).toString()
}
