// Perl's scalars and its argument stack, for hooks that do the work of an op.
import { addresses, fields } from './layout.js'
import type { Machine } from './machine.js'

const svFlags = { type: 0xff, isReference: 0x800, isDefined: 0xff00 } as const
const opBits = { type: 0x1ff, hasBlock: 0x40, argumentCount: 15 } as const
const handleTypes = [9, 15]
const withMagic = 2
const lengthScratch = 8

export class Values {
  constructor(private readonly perl: Machine) {}

  get opType(): number {
    return this.perl.memory.readUInt16LE(this.#op + fields.op.type) & opBits.type
  }

  /** The op has a block before its list, as in: system { $program } @words */
  get hasBlock(): boolean {
    return (this.perl.memory.readUInt8(this.#op + fields.op.flags) & opBits.hasBlock) !== 0
  }

  /** For an op that takes a list. */
  popList(): number[] {
    const mark = this.perl.int(addresses.PL_markstack_ptr)
    this.perl.setInt(addresses.PL_markstack_ptr, mark - 4)
    return this.pop(this.depth - this.perl.int(mark))
  }

  /** For an op with optional arguments. One that was left out may also be there as a null pointer. */
  get argumentCount(): number {
    return this.perl.memory.readUInt8(this.#op + fields.op.private) & opBits.argumentCount
  }

  withArgumentCount(count: number, runOp: () => number): number {
    const address = this.#op + fields.op.private
    const flags = this.perl.memory.readUInt8(address)
    this.perl.memory[address] = (flags & ~opBits.argumentCount) | count
    try {
      return runOp()
    } finally {
      this.perl.memory[address] = flags
    }
  }

  get depth(): number {
    return (this.#top - this.perl.int(addresses.PL_stack_base)) / 4
  }

  peek(depth: number = 0): number {
    return this.perl.int(this.#top - 4 * depth)
  }

  pop(count: number): number[] {
    const scalars = Array.from({ length: count }, (_, index) => this.peek(count - 1 - index))
    this.perl.setInt(addresses.PL_stack_sp, this.#top - 4 * count)
    return scalars
  }

  push(value: number | string | undefined): void {
    const { perl } = this
    const scalar = this.#toScalar(value)
    const hasRoom = this.#top < perl.int(addresses.PL_stack_max)
    const top = hasRoom ? this.#top : perl.call('stack_grow', this.#top, this.#top, 1)
    perl.setInt(top + 4, scalar)
    perl.setInt(addresses.PL_stack_sp, top + 4)
  }

  /** Pushes the op's result, and answers with the next op, as its function has to. */
  finish(value: number | string | undefined): number {
    this.push(value)
    return this.perl.int(this.#op)
  }

  isDefined(scalar: number): boolean {
    return (this.perl.int(scalar + fields.sv.flags) & svFlags.isDefined) !== 0
  }

  text(scalar: number): string {
    const start = this.perl.call('sv_2pv_flags', scalar, lengthScratch, withMagic)
    return this.perl.text(start, this.perl.int(lengthScratch))
  }

  number(scalar: number): number {
    return this.perl.call('sv_2nv_flags', scalar, withMagic)
  }

  /** The descriptor of a glob or of a reference to one, or undefined for any other scalar. */
  descriptor(scalar: number): number | undefined {
    const { perl } = this
    const isReference = perl.int(scalar + fields.sv.flags) & svFlags.isReference
    const target = isReference ? perl.int(scalar + fields.sv.value) : scalar
    if (!handleTypes.includes(perl.int(target + fields.sv.flags) & svFlags.type)) return undefined
    return perl.call('PerlIO_fileno', perl.int(perl.call('sv_2io', scalar) + fields.sv.value))
  }

  #toScalar(value: number | string | undefined): number {
    const { perl } = this
    if (value === undefined) return addresses.PL_sv_undef
    if (typeof value === 'number') return perl.call('sv_2mortal', perl.call('newSViv', BigInt(value)))
    return perl.call('sv_2mortal', perl.call('newSVpvn', perl.allocateText(value), value.length))
  }

  get #op(): number {
    return this.perl.int(addresses.PL_op)
  }

  get #top(): number {
    return this.perl.int(addresses.PL_stack_sp)
  }
}
