// Shims keep bytes in strings, one in each character, so that arguments and data need not be UTF-8.

export function toBytes(text: string): string {
  return Buffer.from(text).toString('latin1')
}

export function fromBytes(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString()
}

/** Node's file functions take a Buffer as it is. */
export function toPath(bytes: string): Buffer {
  return Buffer.from(bytes, 'latin1')
}
