// uuencode and b64encode.
import { fstatSync } from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { createFile, openInput, readBlocks, redirectOutput, write, type Input } from './streams.js'

export interface UuencodeSettings {
  /** The name that the header gives. */
  name: string
  isBase64: boolean
  /** Without the header and the last line. */
  isRaw: boolean
  /** Of base64's lines. 0 for one line. */
  width: number
  output?: string
}

const bytesInLine = 45

export function uuencode(settings: UuencodeSettings, [path]: readonly string[]): number {
  const { name, isBase64, isRaw, width, output } = settings
  const input = openInput(path)
  const mode = path === undefined ? 0o666 & ~process.umask() : fstatSync(input.descriptor).mode & 0o777
  if (output !== undefined) redirectOutput(createFile(output))
  if (!isRaw) write(`begin${isBase64 ? '-base64' : ''} ${mode.toString(8)} ${name}\n`)
  if (isBase64) writeBase64(input, width)
  else for (const bytes of readGroups(input, bytesInLine)) write(`${encodeLine(bytes)}\n`)
  if (!isRaw) write(isBase64 ? '====\n' : '`\nend\n')
  return 0
}

function writeBase64(input: Input, width: number): void {
  let column = 0
  for (const bytes of readGroups(input, bytesInLine)) {
    for (const letter of toPath(bytes).toString('base64')) {
      column = column + 1 === width ? 0 : column + 1
      write(column === 0 ? `${letter}\n` : letter)
    }
  }
  if (width === 0 || column > 0) write('\n')
}

function encodeLine(bytes: string): string {
  const values = [bytes.length]
  for (let at = 0; at < bytes.length; at += 3) {
    const group = toPath(bytes.slice(at, at + 3).padEnd(3, '\0')).readUIntBE(0, 3)
    values.push(...[18, 12, 6, 0].map(shift => (group >> shift) & 63))
  }
  return String.fromCharCode(...values.map(value => 32 + (value || 64)))
}

function* readGroups(input: Input, size: number): Generator<string> {
  let bytes = ''
  for (const block of readBlocks(input)) {
    for (bytes += block; bytes.length >= size; bytes = bytes.slice(size)) yield bytes.slice(0, size)
  }
  if (bytes !== '') yield bytes
}
