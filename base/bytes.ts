// Shims keep bytes in strings, one in each character, so that arguments and data need not be UTF-8.

export function toBytes(text: string): string {
  return Buffer.from(text).toString('latin1')
}

export function fromBytes(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString()
}

export function isUtf8(bytes: string): boolean {
  return toBytes(fromBytes(bytes)) === bytes
}

/** As a C program would see it. */
export function cutAtNul(text: string): string {
  return text.split('\0', 1)[0] ?? ''
}

/** Node's file functions take a Buffer as it is. */
export function toPath(bytes: string): Buffer {
  return Buffer.from(bytes, 'latin1')
}
