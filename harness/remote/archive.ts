// Packs files for the far side's tar, which may be any system's.
import { createTarPacker, type TarHeader, type TarPackController } from 'modern-tar'
import { createReadStream, lstatSync, readlinkSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { Readable } from 'node:stream'
import type { ReadableStream } from 'node:stream/web'
import { decodePath, encodePath, hasRawBytes } from '../../base/raw-names.js'
import { quoteOnOneLine } from './session.js'

export type Entry = { path: string } & (
  | { kind: 'folder' }
  | { kind: 'link'; target: string }
  | { kind: 'file'; source: string; size: number; mode: number; modifiedMs: number; changedMs: number }
  | { kind: 'text'; text: string }
)

export interface Archive {
  /** Unpacks it from standard input, in the working folder. */
  script: string
  open: () => Readable
}

const longestPlainName = 100

/** What stands at `source`, or undefined if it is gone or is no file, folder or link. */
export function describeEntry(source: string, path: string, { followsLinks = false } = {}): Entry | undefined {
  const stats = (followsLinks ? statSync : lstatSync)(encodePath(source), { throwIfNoEntry: false })
  if (stats?.isDirectory()) return { path, kind: 'folder' }
  if (stats?.isSymbolicLink())
    return { path, kind: 'link', target: decodePath(readlinkSync(encodePath(source), 'buffer')) }
  if (!stats?.isFile()) return undefined
  const { size, mode, mtimeMs: modifiedMs, ctimeMs: changedMs } = stats
  return { path, kind: 'file', source, size, mode: mode & 0o777, modifiedMs, changedMs }
}

/** Files keep their times, up to `latestMs`. With none, they get the far side's present, so that make sees them as new. */
export function packEntries(entries: readonly Entry[], latestMs?: number): Archive {
  const afterwards: string[] = []
  const packed = entries.flatMap((entry, index): Entry[] => {
    if (![entry.path, entry.kind === 'link' ? entry.target : ''].some(needsShell)) return [entry]
    const [path, folder] = [entry.path, dirname(entry.path)].map(name => quoteOnOneLine(`./${name}`))
    if (entry.kind === 'folder') afterwards.push(`mkdir -p ${path}`)
    else if (entry.kind === 'link') afterwards.push(`ln -s -- ${quoteOnOneLine(entry.target)} ${path}`)
    else afterwards.push(`test -d ${folder} || mkdir -p ${folder}`, `mv -f packed.${index} ${path}`)
    return entry.kind === 'folder' || entry.kind === 'link' ? [] : [{ ...entry, path: `packed.${index}` }]
  })
  const commands = [`tar ${latestMs === undefined ? 'xmf' : 'xf'} -`, ...afterwards]
  return {
    script: commands.map(command => `${command} || exit`).join('\n'),
    open: () => {
      const { readable, controller } = createTarPacker()
      writeEntries(packed, controller, latestMs ?? Date.now()).catch((error: unknown) => controller.error(error))
      return Readable.fromWeb(readable as ReadableStream)
    },
  }
}

/** The library writes only UTF-8, and a long name needs an extension that some systems' tar lacks. */
function needsShell(name: string): boolean {
  return hasRawBytes(name) || Buffer.byteLength(name) >= longestPlainName
}

async function writeEntries(entries: readonly Entry[], tar: TarPackController, latestMs: number): Promise<void> {
  for (const entry of entries) {
    const writer = tar.add(describeHeader(entry, latestMs)).getWriter()
    if (entry.kind === 'text') await writer.write(Buffer.from(entry.text))
    if (entry.kind === 'file') for await (const chunk of readSource(entry)) await writer.write(chunk)
    await writer.close()
  }
  tar.finalize()
}

async function* readSource({ source, size }: Entry & { kind: 'file' }): AsyncIterable<Buffer> {
  let left = size
  // A log may have grown since its size was taken.
  for await (const chunk of size > 0 ? createReadStream(encodePath(source), { end: size - 1 }) : []) {
    left -= (chunk as Buffer).length
    yield chunk
  }
  if (left > 0) throw new Error(`${source} changed while it was being read`)
}

/** It names no owner, since a tar that runs as root would give the file away. */
function describeHeader(entry: Entry, latestMs: number): TarHeader {
  const header = { name: entry.path, size: 0, mtime: new Date(latestMs) }
  switch (entry.kind) {
    case 'folder':
      return { ...header, type: 'directory', name: `${entry.path}/` }
    case 'link':
      return { ...header, type: 'symlink', linkname: entry.target }
    case 'text':
      return { ...header, size: Buffer.byteLength(entry.text) }
    case 'file': {
      const mtime = new Date(Math.max(Math.min(entry.modifiedMs, latestMs), 0))
      return { ...header, size: entry.size, mode: entry.mode, mtime }
    }
  }
}
