// The modules that Perl finds under /zeroperl: those in the build, and ours in lib/.
import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { toHostNumber } from './errno.js'
import { polyfillName, systemError } from './errors.js'
import { addresses, libraryFiles } from './layout.js'
import type { Machine } from './machine.js'

const entrySize = 12
const firstInPath = '/zeroperl/lib/site_perl/5.42.0/wasm32-wasi/'

/** Time::Piece asks the C library for local time, which here is always UTC. */
const utcOnly =
  `die "Time::Piece outside UTC is not supported by ${polyfillName}" ` +
  'if grep { localtime($_) ne gmtime($_) } time, time + 15e6;'

const mends: Partial<Record<string, (module: Buffer) => Buffer>> = {
  'Errno.pm': module =>
    Buffer.from(module.toString().replace(/(?<=\bE\w+ +=> )\d+/g, number => String(toHostNumber(Number(number))))),
  'Piece.pm': module => Buffer.concat([Buffer.from(`BEGIN { ${utcOnly} } `), module]),
}

export function isInLibrary(path: string): boolean {
  return path.startsWith('/zeroperl/')
}

export class Library {
  #index: Map<string, number> | undefined

  constructor(
    private readonly perl: Machine,
    private readonly ownFolder: string,
  ) {}

  read(path: string): Buffer {
    const own = join(this.ownFolder, path.slice(firstInPath.length))
    if (path.startsWith(firstInPath) && path.endsWith('.pm') && existsSync(own)) return readFileSync(own)
    const entry = this.#find(path.replace(/\/+/g, '/'))
    const contents = this.perl.readConstants(this.perl.int(entry + 4), this.perl.int(entry + 8))
    return mends[basename(path)]?.(contents) ?? contents
  }

  #find(path: string): number {
    this.#index ??= this.#readIndex()
    const entry = this.#index.get(path)
    if (entry === undefined) throw systemError('ENOENT')
    return entry
  }

  #readIndex(): Map<string, number> {
    const { perl } = this
    const entries = Array.from({ length: libraryFiles }, (_, index) => addresses.libraryIndex + entrySize * index)
    return new Map(entries.map(entry => [perl.text(perl.int(entry)), entry]))
  }
}
