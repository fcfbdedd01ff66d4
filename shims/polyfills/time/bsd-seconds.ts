// BSD's date -r takes a number as C would write it.

/** Hexadecimal, octal, decimal or empty. */
const integerOfC = /^\s*([-+]?)(0[xX][\dA-Fa-f]+|0[0-7]*|[1-9]\d*|)$/

/** Undefined if the text is no number, and so names a file. */
export function readSeconds(text: string): number | undefined {
  const [, sign, digits] = integerOfC.exec(text) ?? []
  if (digits === undefined) return undefined
  const size = Number(digits.replace(/^0(?=\d)/, '0o'))
  return sign === '-' ? -size : size
}
