// Reads what was named, whether files, folders, archives or standard input, into a flat list.
import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { compareText } from '../../reports/patterns.js'
import { refuse } from '../../base/usage-error.js'
import { errorCode } from '../../base/error-code.js'
import { isFile, isFolder, readStart } from '../../base/file-system.js'
import { isPacked, unpack } from './archives.js'
import type { Input } from './input.js'
import { Allowance, checkLogSize } from './limits.js'
import { listCompanions } from './log-names.js'
import type { Notes } from './notes.js'

const foreignFolder = /^(?:\.git$|node_modules$|trash directory)/

export async function gatherInputs(paths: readonly string[], from: string, notes: Notes): Promise<Input[]> {
  const allowance = new Allowance()
  const inputs = new Map<string, Input>()
  for (const given of paths) {
    try {
      for await (const saved of readGiven(given, from, allowance, notes)) {
        for (const input of await unpack(saved, allowance, notes)) {
          // A shell pattern may name a file that was already found, which is no second log.
          const isRival = inputs.get(input.path)?.bytes.equals(input.bytes) === false
          if (isRival) throw refuse(`There are two different versions of ${input.label}. Keep one of them.`)
          inputs.set(input.path, input)
        }
      }
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error
      throw refuse(
        errorCode(error) === 'ENOENT'
          ? `There is no file or folder "${given}". Check the path.`
          : `Can't read ${(error as NodeJS.ErrnoException).path ?? given} (${errorCode(error)}).`,
      )
    }
  }
  return [...inputs.values()]
}

async function* readGiven(given: string, from: string, allowance: Allowance, notes: Notes): AsyncGenerator<Input> {
  const path = resolve(from, given)
  if (given === '-') {
    if (process.stdin.isTTY) throw refuse('Standard input is a terminal. Pipe a log into it, or name a file.')
    yield { label: 'standard input', path: '', bytes: await readStream(process.stdin, 'standard input', allowance) }
  } else if (isFolder(path)) {
    for (const file of walk(path, skipped => notes.add('notResults', join(given, relative(path, skipped))))) {
      const member = relative(path, file)
      yield { ...readFile(file, join(given, member), allowance), member }
    }
  } else if (isFile(path)) {
    yield readFile(path, given, allowance)
    for (const label of listCompanions(given)) {
      if (isFile(resolve(from, label))) yield readFile(resolve(from, label), label, allowance)
    }
  } else {
    yield { label: given, path: '', bytes: await readStream(createReadStream(path), given, allowance) }
  }
}

function readFile(path: string, label: string, allowance: Allowance): Input {
  const { size } = statSync(path)
  if (!isPacked(readStart(path, 512))) checkLogSize(size, label)
  allowance.spend(size, label)
  return { label, path, bytes: readFileSync(path) }
}

async function readStream(stream: AsyncIterable<Buffer>, label: string, allowance: Allowance): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    checkLogSize(size, label)
    chunks.push(chunk)
  }
  allowance.spend(size, label)
  return Buffer.concat(chunks)
}

function* walk(folder: string, onSkipped: (path: string) => void): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
    const path = join(folder, entry.name)
    if (entry.isDirectory() && !foreignFolder.test(entry.name)) yield* walk(path, onSkipped)
    else if (isFile(path)) yield path
    else onSkipped(path)
  }
}
