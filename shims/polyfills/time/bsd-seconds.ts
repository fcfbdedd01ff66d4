// BSD's date -r takes a number as C would write it.

/** Undefined if the text is no number, and so names a file. */
export function readSeconds(text: string): number | undefined {
  const [, sign, digits] = /^\s*([-+]?)(0[xX][\dA-Fa-f]+|0[0-7]*|[1-9]\d*|)$/.exec(text) ?? []
  return digits === undefined ? undefined : (sign === '-' ? -1 : 1) * Number(digits.replace(/^0(?=\d)/, '0o'))
}
