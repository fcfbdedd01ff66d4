// Rewrites zeroperl's module as it is loaded, so that JavaScript can stand in for some of its functions and call others.
import { file, functions, type FunctionName } from './layout.js'

const section = { type: 1, function: 3, export: 7, code: 10, data: 11, dataCount: 12 } as const
const opcode = {
  nothing: 0x01,
  localGet: 0x20,
  constant: 0x41,
  store: 0x36,
  call: 0x10,
  return: 0x0f,
  end: 0x0b,
} as const
const importedFunctions = 32
const hostFunction = 0
const magicLength = 8
/** Enough for the sections before the code, and for the moved functions after it. */
const room = 256 * 1024

/** Where a hooked function leaves its arguments: the far end of the C stack. */
export const argumentArea = 16

export interface Patched {
  module: Buffer
  /** Of each hooked function, in the order given. */
  parameterCounts: number[]
}

/** Fills a buffer from a place in zeroperl's file. */
export type ReadInto = (target: Buffer, start: number) => Buffer

/**
 * Each function in the layout is exported by name. A hooked one moves to a new index, and a call to the host takes its place.
 * The first data segment is left out. The code and the data are read straight into place, since copying them would be a tenth of the start.
 */
export function patchModule(readInto: ReadInto, hooked: readonly FunctionName[]): Patched {
  const head = readInto(Buffer.alloc(file.codeSection), 0)
  const sections = new Map<number, Buffer>()
  for (const reader = new Reader(head, magicLength); !reader.isAtEnd;) sections.set(reader.number(), reader.block())
  const open = (id: number): Reader => new Reader(sections.get(id) ?? Buffer.alloc(0))
  const append = (id: number, entries: readonly Buffer[]): void => {
    const reader = open(id)
    sections.set(id, Buffer.concat([encode(reader.number() + entries.length), reader.rest(), ...entries]))
  }

  const types = open(section.type).list(reader => {
    reader.skip(1)
    return { parameters: reader.block().length, results: reader.block().length }
  })
  const typeIndexes = open(section.function).list(reader => reader.number())
  const hookedTypes = hooked.map(name => typeIndexes[functions[name] - importedFunctions] ?? 0)
  const parameterCounts = hookedTypes.map(index => types[index]?.parameters ?? 0)
  append(section.function, hookedTypes.map(encode))
  append(
    section.export,
    Object.entries(functions).map(([name, index]) => {
      const id = hooked.indexOf(name as FunctionName)
      return Buffer.from([
        name.length,
        ...Buffer.from(name),
        0,
        ...encode(id < 0 ? index : importedFunctions + typeIndexes.length + id),
      ])
    }),
  )
  sections.set(section.dataCount, encode(file.segments - 1))

  const [bodiesLength, segmentsLength] = [file.dataSection - file.firstBody, file.endOfData - file.secondSegment]
  const space = Buffer.allocUnsafeSlow(room + bodiesLength + room + segmentsLength)
  const moved = swapBodies(readInto(space.subarray(room, room + bodiesLength), file.firstBody), hooked, parameterCounts)
  const before = Buffer.concat([
    head.subarray(0, magicLength),
    ...[...sections].flatMap(([id, contents]) => [encode(id), encode(contents.length), contents]),
    startList(section.code, typeIndexes.length + hooked.length, bodiesLength + moved.length),
  ])
  const between = Buffer.concat([moved, startList(section.data, file.segments - 1, segmentsLength)])
  const segmentsAt = room + bodiesLength + between.length
  space.set(before, room - before.length)
  space.set(between, room + bodiesLength)
  readInto(space.subarray(segmentsAt, segmentsAt + segmentsLength), file.secondSegment)
  return { module: space.subarray(room - before.length, segmentsAt + segmentsLength), parameterCounts }
}

/** Overwrites the hooked functions, and answers with copies of what they were. */
function swapBodies(bodies: Buffer, hooked: readonly FunctionName[], parameterCounts: readonly number[]): Buffer {
  const starts: number[] = []
  for (const reader = new Reader(bodies); !reader.isAtEnd; reader.skip(reader.number())) starts.push(reader.position)
  return Buffer.concat(
    hooked.map((name, id) => {
      const body = new Reader(bodies, starts[functions[name] - importedFunctions]).block()
      const original = Buffer.concat([encode(body.length), body])
      body
        .fill(opcode.end)
        .fill(opcode.nothing, 0, body.length - 1)
        .set(callHost(id, parameterCounts[id] ?? 0))
      return original
    }),
  )
}

function startList(id: number, count: number, length: number): Buffer {
  return Buffer.concat([encode(id), encode(encode(count).length + length), encode(count)])
}

/** All parameters are 32-bit integers, and every constant here is under 64, so that it takes one byte. */
function callHost(id: number, parameters: number): number[] {
  const stores = Array.from({ length: parameters }, (_, index) => [
    opcode.constant,
    argumentArea + 4 * index,
    opcode.localGet,
    index,
    opcode.store,
    2,
    0,
  ])
  return [
    0,
    ...stores.flat(),
    opcode.constant,
    id,
    opcode.constant,
    0,
    opcode.constant,
    0,
    opcode.call,
    hostFunction,
    opcode.return,
  ]
}

/** As unsigned LEB128. */
function encode(value: number): Buffer {
  return value < 128 ? Buffer.of(value) : Buffer.of((value & 127) | 128, ...encode(value >>> 7))
}

class Reader {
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
    return this.bytes.subarray(this.position, (this.position += length))
  }

  list<T>(read: (reader: Reader) => T): T[] {
    return Array.from({ length: this.number() }, () => read(this))
  }

  rest(): Buffer {
    return this.bytes.subarray(this.position)
  }
}
