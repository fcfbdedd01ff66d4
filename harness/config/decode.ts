/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and any kind of line end. Bad bytes become U+FFFD. */
export function decodeText(bytes: Buffer): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes).replace(/\r*\n|\r/g, '\n')
}

export function detectEncoding([first, second]: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}
