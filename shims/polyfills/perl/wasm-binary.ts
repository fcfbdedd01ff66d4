// The numbers, blocks and lists of WebAssembly's binary format.

/** As unsigned LEB128. */
export function encodeNumber(value: number): Buffer {
  return value < 128 ? Buffer.of(value) : Buffer.of((value & 127) | 128, ...encodeNumber(value >>> 7))
}

export class WasmReader {
  constructor(
    readonly bytes: Buffer,
    public position: number = 0,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.bytes.length
  }

  number(): number {
    const byte = this.bytes[this.position++] ?? 0
    return byte < 128 ? byte : byte - 128 + 128 * this.number()
  }

  skip(length: number): void {
    this.position += length
  }

  block(): Buffer {
    const length = this.number()
    const start = this.position
    this.skip(length)
    return this.bytes.subarray(start, this.position)
  }

  list<T>(read: (reader: WasmReader) => T): T[] {
    return Array.from({ length: this.number() }, () => read(this))
  }

  rest(): Buffer {
    return this.bytes.subarray(this.position)
  }
}
