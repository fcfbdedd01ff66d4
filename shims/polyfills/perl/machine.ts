// The running module: its memory, its functions, and the hooks that stand in for some of them.
import { fstatSync, openSync, readSync } from 'node:fs'
import { UnsupportedTime } from '../time/errors.js'
import { toWasiErrno } from './errno.js'
import { polyfillName, Unsupported } from './errors.js'
import { addresses, build, fields, file, type FunctionName } from './layout.js'
import { argumentArea, patchModule } from './patch.js'

/** It answers undefined to let the function itself run. A system error that it throws becomes errno and -1. */
export type Hook = (...args: number[]) => number | undefined
export type Hooks = Partial<Record<FunctionName, Hook>>

type Export = FunctionName | 'malloc' | '_initialize' | 'zeroperl_init_with_args' | 'asyncify_get_state'
type Exports = Record<Export, (...args: (number | bigint)[]) => number> & { memory: { buffer: ArrayBuffer } }

// Node's types leave WebAssembly to the browser's.
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object
  Instance: new (module: object, imports: object) => { exports: Exports }
}

/** setjmp and longjmp work by unwinding the whole stack, and then rewinding it to the place that is wanted. */
const asyncify = { normal: 0, unwinding: 1, rewinding: 2 } as const
const capturing = 1
class Unwinding extends Error {}

export class Machine {
  readonly #source: number
  #exports!: Exports
  #memory: Buffer = Buffer.alloc(0)

  constructor(path: string) {
    this.#source = openSync(path, 'r')
    if (fstatSync(this.#source).size !== build.bytes)
      throw new Unsupported(`The module ${path}, which is not that of ${build.package} ${build.version},`)
  }

  /** The library is 16 MB that few programs need, so it is left in the file. */
  start(hooks: Hooks, wasi: object): void {
    const names = Object.keys(hooks) as FunctionName[]
    const { module, parameterCounts } = patchModule((target, start) => this.#readInto(target, start), names)
    const dispatch = (id: number): number => {
      const name = names[id] as FunctionName
      const args: number[] = []
      for (let index = 0; index < (parameterCounts[id] ?? 0); index++) args.push(this.int(argumentArea + 4 * index))
      // This one hook is a root that the stack is rewound from.
      const isPassingThrough = this.#exports.asyncify_get_state() === asyncify.rewinding && name !== 'init_callback'
      const answer = isPassingThrough ? undefined : this.#runHook(hooks[name] as Hook, args)
      return answer ?? this.#exports[name](...args)
    }
    this.#exports = new WebAssembly.Instance(new WebAssembly.Module(module), {
      env: { call_host_function: dispatch },
      wasi_snapshot_preview1: wasi,
    }).exports
    this.memory.set(this.readConstants(addresses.firstSegment, addresses.library), addresses.firstSegment)
    this.memory.set(this.readConstants(addresses.libraryIndex, addresses.endOfFirstSegment), addresses.libraryIndex)
    this.call('_initialize')
  }

  /** Growing the memory empties every earlier view of it. */
  get memory(): Buffer {
    if (this.#memory.length === 0) this.#memory = Buffer.from(this.#exports.memory.buffer)
    return this.#memory
  }

  /** If Perl dies in there, the rest of the calling hook is left out. */
  call(name: Export, ...args: (number | bigint)[]): number {
    const result = this.#exports[name](...args)
    if (this.#exports.asyncify_get_state() === asyncify.unwinding) throw new Unwinding(name)
    return result
  }

  int(address: number): number {
    return this.memory.readInt32LE(address)
  }

  setInt(address: number, value: number): void {
    this.memory.writeInt32LE(value, address)
  }

  /** One byte in each character. Without a length, it ends at a NUL. */
  text(address: number, length?: number): string {
    const end = length === undefined ? this.memory.indexOf(0, address) : address + length
    return this.memory.toString('latin1', address, end)
  }

  allocateText(text: string): number {
    const address = this.call('malloc', text.length + 1)
    this.memory.write(`${text}\0`, address, 'latin1')
    return address
  }

  /** Ends with a null pointer. */
  allocateList(pointers: readonly number[]): number {
    const address = this.call('malloc', 4 * pointers.length + 4)
    for (const [index, pointer] of [...pointers, 0].entries()) this.setInt(address + 4 * index, pointer)
    return address
  }

  /** What the first data segment has between two addresses. */
  readConstants(start: number, end: number): Buffer {
    return this.#readInto(Buffer.allocUnsafeSlow(end - start), start - addresses.firstSegment + file.firstSegment)
  }

  /** Answers with `failed` if the action meets an error of the system. */
  attempt<T>(action: () => T, failed: T): T {
    try {
      return action()
    } catch (error) {
      this.setInt(addresses.errno, toWasiErrno(error))
      return failed
    }
  }

  #runHook(hook: Hook, args: number[]): number | undefined {
    try {
      return this.attempt(() => hook(...args), -1)
    } catch (error) {
      if (error instanceof Unsupported) return this.#croak(error.message)
      if (error instanceof UnsupportedTime) return this.#croak(`${polyfillName}: ${error.message}`)
      if (!(error instanceof Unwinding)) throw error
      const comesBack = this.int(this.int(addresses.active_jmpbuf) + fields.jmpbuf.state) === capturing
      if (comesBack && error.message.startsWith('sv_2'))
        throw new Error(`${polyfillName} can't read an argument whose tie or overloading uses eval`)
      return 0
    }
  }

  #croak(message: string): number {
    this.#exports.croak(this.allocateText(message.replaceAll('%', '%%')), 0)
    return 0
  }

  #readInto(target: Buffer, start: number): Buffer {
    readSync(this.#source, target, 0, target.length, start)
    return target
  }
}
