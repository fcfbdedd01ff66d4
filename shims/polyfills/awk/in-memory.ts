// Tries a call of awk inside a process that serves many callers. It has no side effect, so it can always be given up.
import type { Differences } from '../../quirk.js'
import { checkLength, abandon, offTheClock, withBudget } from './budget.js'
import { execute } from './execute.js'
import { blockSize, type Host, type ByteSink, type ByteSource } from './host.js'
import { standardOutputs } from './streams.js'
import { listNodes, type Node, type Program } from './syntax.js'

/** Every string holds one byte in each character. What one of these throws comes out of `runAwkInMemory` as it is. */
export interface AwkSurroundings {
  /** The caller's TZ, TZDIR and the like. Undefined for one that is not set. */
  variable: (name: string) => string | undefined
  /** Each is NAME=VALUE. Asked only if the program uses ENVIRON. */
  listEnvironment: () => string[] | undefined
  /** A whole small regular file, as the caller would see it. */
  readFile: (path: string) => Buffer | undefined
  /** All of standard input. Asked at most once, and only when the program reads it. */
  readInput: () => Buffer | undefined
}

export interface AwkOutcome {
  /** In order, with neighbours merged. */
  output: { to: 1 | 2; bytes: string }[]
  status: number
}

/** Far more than a short call needs, since the clock also runs while a busy machine serves others. */
const usualMilliseconds = 250
/** What these name depends on the process that opens them. */
const pathOfProcess = /^\/+(?:dev|proc)\//

/**
 * Gives what `runAwk` would, or undefined if the call needs a process of its own: the surroundings lack something, or
 * the program has an effect, or it passes its budget. `differences` hears what fired only if there is an outcome.
 */
export function runAwkInMemory(
  args: readonly string[],
  differences: Differences | undefined,
  surroundings: AwkSurroundings,
  milliseconds = usualMilliseconds,
): AwkOutcome | undefined {
  const host = new MemoryHost(surroundings)
  const fired: string[] = []
  const heldBack = differences && {
    holds: (id: string) => differences.holds(id),
    fired: (id: string) => fired.push(id),
  }
  let status
  try {
    status = withBudget(milliseconds, () => {
      checkLength(args.reduce((sum, arg) => sum + arg.length + 1, 0))
      return execute(args, heldBack, host, giveUpOnEffects)
    })
  } catch {
    if (host.interruption) throw host.interruption.thrown
    return undefined
  }
  for (const id of fired) differences?.fired(id)
  return { output: host.output, status }
}

class MemoryHost implements Host {
  readonly output: AwkOutcome['output'] = []
  /** What the surroundings threw. It travels apart, so that awk can't take it for an error of its own. */
  interruption: { thrown: unknown } | undefined
  readonly stdin = bufferSource(() => this.#takeInput())
  readonly stdout = this.#sink(1)
  readonly stderr = this.#sink(2)
  readonly openOutput = abandon
  readonly runShellCommand = abandon
  readonly readFromCommand = abandon
  readonly writeToCommand = abandon
  readonly #surroundings: AwkSurroundings
  #isInputTaken = false
  #outputLength = 0

  constructor(surroundings: AwkSurroundings) {
    this.#surroundings = surroundings
  }

  variable(name: string): string | undefined {
    return this.#ask(() => this.#surroundings.variable(name))
  }

  listEnvironment(): string[] {
    return this.#ask(() => this.#surroundings.listEnvironment()) ?? abandon()
  }

  readProgram(path: string): string {
    const bytes = path === '-' ? this.#takeInput() : this.#readFile(path)
    checkLength(bytes.length)
    return bytes.toString('latin1')
  }

  openInput(path: string): ByteSource {
    const bytes = this.#readFile(path)
    return bufferSource(() => bytes)
  }

  #takeInput(): Buffer {
    if (this.#isInputTaken) return Buffer.alloc(0)
    this.#isInputTaken = true
    return this.#ask(() => this.#surroundings.readInput()) ?? abandon()
  }

  #readFile(path: string): Buffer {
    if (path === '/dev/null') return Buffer.alloc(0)
    if (pathOfProcess.test(path) || path.includes('\0')) abandon()
    return this.#ask(() => this.#surroundings.readFile(path)) ?? abandon()
  }

  #ask<Answer>(question: () => Answer): Answer {
    try {
      return offTheClock(question)
    } catch (thrown) {
      this.interruption = { thrown }
      return abandon()
    }
  }

  #sink(to: 1 | 2): ByteSink {
    return { write: bytes => this.#write(to, bytes), close: () => {}, isUnbuffered: to === 2 }
  }

  #write(to: 1 | 2, bytes: string): void {
    this.#outputLength += bytes.length
    checkLength(this.#outputLength)
    const last = this.output.at(-1)
    if (last?.to === to) last.bytes += bytes
    else this.output.push({ to, bytes })
  }
}

/** It gives blocks as a file does, since awk writes its pending output before each. */
function bufferSource(load: () => Buffer): ByteSource {
  let bytes: Buffer | undefined
  let position = 0
  return {
    read() {
      bytes ??= load()
      const text = bytes.toString('latin1', position, position + blockSize)
      position += text.length
      return text
    },
    close: () => {},
  }
}

// Before any input is taken, since a command must find standard input as awk left it.
function giveUpOnEffects(program: Program): void {
  if (listNodes(program).some(mayHaveEffect)) abandon()
}

function mayHaveEffect(node: Node): boolean {
  switch (node.kind) {
    case 'call':
      return node.name === 'system'
    case 'getline':
      return node.from?.operator === '|'
    case 'print':
    case 'printf': {
      if (!node.to) return false
      const { operator, target } = node.to
      return operator === '|' || target.kind !== 'string' || !standardOutputs.has(target.value)
    }
    default:
      return false
  }
}
