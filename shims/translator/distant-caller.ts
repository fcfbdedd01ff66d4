// A wrapper's files and variables as the translator reaches them: through /proc, which also crosses into the mount
// namespace. Whatever might look otherwise from here is given up, and left to Node.
import { closeSync, constants, lstatSync, openSync, readFileSync, readlinkSync, statSync } from 'node:fs'
import type { BigIntStats } from 'node:fs'
import { dirname } from 'node:path'
import { attempt } from '../../base/attempt.js'
import { toPath } from '../../base/bytes.js'
import { errorCode } from '../../base/error-code.js'
import { giveUp, type Caller } from '../wrapper/caller.js'
import { CallerInput, isNullDevice } from './caller-input.js'
import type { RequestFile } from './request-file.js'

const largestFile = 256 * 1024
const mostLinks = 40
/** The errors that the caller would meet too. */
const sharedErrors = ['ENOENT', 'ENOTDIR', 'ELOOP']
/** These mean another thing to each process. */
const ownFolder = /^\/+(?:dev\/+fd|proc\/+(?:thread-)?self)(?:\/|$)/
const ownDescriptor = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/
/** As wrapper.sh has them while it waits. */
const descriptors = { input: '7', request: '9', displaced: ['1', '2', '7', '8', '9'] }

export class DistantCaller implements Caller {
  /** Once a model has asked for it. */
  input?: CallerInput
  /** What the model has asked for: these variables, and whether anything else. */
  readonly variablesRead = new Map<string, string | undefined>()
  wasAskedMore = false
  #isVerified = false
  #environment?: string[]

  constructor(
    private readonly processId: number,
    private readonly request: RequestFile,
  ) {}

  variable(name: string): string | undefined {
    const value = this.#readEnvironment()
      .find(entry => entry.startsWith(`${name}=`))
      ?.slice(name.length + 1)
    this.variablesRead.set(name, value)
    return value
  }

  listEnvironment(): string[] {
    this.wasAskedMore = true
    return this.#readEnvironment()
  }

  stat(path: string): BigIntStats | undefined {
    return look(() => statSync(this.#follow(path), { bigint: true }))
  }

  statLink(path: string): BigIntStats | undefined {
    const stats = look(() => lstatSync(this.#locate(path), { bigint: true }))
    if (!stats) this.#refuseLinkAbove(path)
    return stats
  }

  readLink(path: string): string | undefined {
    return this.statLink(path)?.isSymbolicLink() ? readlinkSync(this.#locate(path), 'latin1') : undefined
  }

  readFile(path: string): Buffer | undefined {
    const stats = this.stat(path)
    if (!stats) return undefined
    if (isNullDevice(stats)) return Buffer.alloc(0)
    if (!stats.isFile() || stats.size > largestFile) giveUp()
    // Some of the kernel's files would keep all other callers waiting.
    const descriptor = openSync(this.#follow(path), constants.O_RDONLY | constants.O_NONBLOCK)
    try {
      return readFileSync(descriptor)
    } finally {
      closeSync(descriptor)
    }
  }

  takeInput(): Buffer {
    this.input ??= new CallerInput(kind => this.#reach(`${kind}/${descriptors.input}`))
    return this.input.take()
  }

  now(): number {
    this.wasAskedMore = true
    return Date.now()
  }

  random(): number {
    this.wasAskedMore = true
    return Math.random()
  }

  requireOwnProcess(): void {
    giveUp()
  }

  close(): void {
    this.input?.close()
  }

  #readEnvironment(): string[] {
    return (this.#environment ??= readFileSync(this.#reach('environ'), 'latin1').split('\0').slice(0, -1))
  }

  /** The kernel would follow a link from this process's root, and /dev/stdin to this process's input. */
  #follow(start: string): Buffer {
    let path = start
    for (let links = 0; links < mostLinks; links++) {
      const descriptor = ownDescriptor.exec(path)?.[1]
      if (descriptor !== undefined) return this.#locateDescriptor(descriptor)
      const target = this.readLink(path)
      if (target === undefined) break
      path = target.startsWith('/') ? target : `${dirname(path)}/${target}`
    }
    return this.#locate(path)
  }

  /** A link on the way may lead to a folder that only the caller's root has, such as /private. */
  #refuseLinkAbove(path: string): void {
    const folder = dirname(path)
    if (folder === path || !this.statLink(folder)?.isSymbolicLink()) return
    if (!attempt(() => statSync(this.#locate(folder)))) giveUp()
  }

  #locateDescriptor(number: string): Buffer {
    if (descriptors.displaced.includes(number)) giveUp()
    return toPath(this.#reach(`fd/${number === '0' ? descriptors.input : number}`))
  }

  #locate(path: string): Buffer {
    if (ownFolder.test(path)) giveUp()
    return toPath(path && this.#reach(path.startsWith('/') ? `root${path}` : `cwd/${path}`))
  }

  /** In a PID namespace of its own, the wrapper's id is some other process's here. */
  #reach(name: string): string {
    if (name !== 'environ') this.wasAskedMore = true
    const folder = `/proc/${this.processId}`
    if (!this.#isVerified) {
      const held = attempt(() => statSync(`${folder}/fd/${descriptors.request}`))
      if (!held || !this.request.isSameFile(held)) giveUp()
      this.#isVerified = true
    }
    return `${folder}/${name}`
  }
}

function look(stat: () => BigIntStats): BigIntStats | undefined {
  try {
    return stat()
  } catch (error) {
    return sharedErrors.includes(errorCode(error) ?? '') ? undefined : giveUp()
  }
}
