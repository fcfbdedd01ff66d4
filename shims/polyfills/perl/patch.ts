// Rewrites zeroperl's module as it loads, so that JavaScript can stand in for some of its functions and call others.
import { file, functions, type FunctionName } from './layout.js'
import { encodeNumber, WasmReader } from './wasm-binary.js'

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
const functionExport = 0
const noLocals = 0
const wordAlignment = 2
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
 * Each function in the layout is exported by name. A hooked one moves to a new index, and a call to the host takes its
 * place. The first data segment is left out.
 */
export function patchModule(readInto: ReadInto, hooked: readonly FunctionName[]): Patched {
  const head = readInto(Buffer.alloc(file.codeSection), 0)
  const sections = new Map<number, Buffer>()
  for (const reader = new WasmReader(head, magicLength); !reader.isAtEnd;) sections.set(reader.number(), reader.block())
  const open = (id: number): WasmReader => new WasmReader(sections.get(id) ?? Buffer.alloc(0))
  const append = (id: number, entries: readonly Buffer[]): void => {
    const reader = open(id)
    sections.set(id, Buffer.concat([encodeNumber(reader.number() + entries.length), reader.rest(), ...entries]))
  }

  const types = open(section.type).list(reader => {
    reader.skip(1)
    return { parameters: reader.block().length, results: reader.block().length }
  })
  const typeIndexes = open(section.function).list(reader => reader.number())
  const hookedTypes = hooked.map(name => typeIndexes[functions[name] - importedFunctions] ?? 0)
  const parameterCounts = hookedTypes.map(index => types[index]?.parameters ?? 0)
  append(section.function, hookedTypes.map(encodeNumber))
  append(section.export, encodeExports(hooked, importedFunctions + typeIndexes.length))
  sections.set(section.dataCount, encodeNumber(file.segments - 1))

  // The code and the data are read straight into place, since copying them would be a tenth of the start.
  const [bodiesLength, segmentsLength] = [file.dataSection - file.firstBody, file.endOfData - file.secondSegment]
  const space = Buffer.allocUnsafeSlow(room + bodiesLength + room + segmentsLength)
  const moved = swapBodies(readInto(space.subarray(room, room + bodiesLength), file.firstBody), hooked, parameterCounts)
  const before = Buffer.concat([
    head.subarray(0, magicLength),
    ...[...sections].flatMap(([id, contents]) => [encodeNumber(id), encodeNumber(contents.length), contents]),
    startList(section.code, typeIndexes.length + hooked.length, bodiesLength + moved.length),
  ])
  const between = Buffer.concat([moved, startList(section.data, file.segments - 1, segmentsLength)])
  const segmentsAt = room + bodiesLength + between.length
  space.set(before, room - before.length)
  space.set(between, room + bodiesLength)
  readInto(space.subarray(segmentsAt, segmentsAt + segmentsLength), file.secondSegment)
  return { module: space.subarray(room - before.length, segmentsAt + segmentsLength), parameterCounts }
}

function encodeExports(hooked: readonly FunctionName[], firstMovedIndex: number): Buffer[] {
  return Object.entries(functions).map(([name, original]) => {
    const id = hooked.indexOf(name as FunctionName)
    const index = id < 0 ? original : firstMovedIndex + id
    return Buffer.from([name.length, ...Buffer.from(name), functionExport, ...encodeNumber(index)])
  })
}

/** Overwrites the hooked functions, and answers with copies of what they were. */
function swapBodies(bodies: Buffer, hooked: readonly FunctionName[], parameterCounts: readonly number[]): Buffer {
  const starts: number[] = []
  for (const reader = new WasmReader(bodies); !reader.isAtEnd; reader.skip(reader.number()))
    starts.push(reader.position)
  return Buffer.concat(
    hooked.map((name, id) => {
      const body = new WasmReader(bodies, starts[functions[name] - importedFunctions]).block()
      const original = Buffer.concat([encodeNumber(body.length), body])
      body
        .fill(opcode.end)
        .fill(opcode.nothing, 0, body.length - 1)
        .set(callHost(id, parameterCounts[id] ?? 0))
      return original
    }),
  )
}

function startList(id: number, count: number, length: number): Buffer {
  return Buffer.concat([encodeNumber(id), encodeNumber(encodeNumber(count).length + length), encodeNumber(count)])
}

/** All parameters are 32-bit integers, and every constant here is under 64, so that it takes one byte. */
function callHost(id: number, parameters: number): number[] {
  const stores = Array.from({ length: parameters }, (_, index) => [
    [opcode.constant, argumentArea + 4 * index],
    [opcode.localGet, index],
    [opcode.store, wordAlignment, 0],
  ])
  const args = [id, 0, 0].flatMap(value => [opcode.constant, value])
  return [noLocals, ...stores.flat(2), ...args, opcode.call, hostFunction, opcode.return]
}
