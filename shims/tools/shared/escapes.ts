const controls: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

/** The byte for what follows a backslash: octal digits, one of C's letters, or any other character. */
export function readControl(escaped: string): string {
  return /^[0-7]+$/.test(escaped) ? String.fromCharCode(parseInt(escaped, 8) & 0xff) : (controls[escaped] ?? escaped)
}
