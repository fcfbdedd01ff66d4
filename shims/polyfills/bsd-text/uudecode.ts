// uudecode, b64decode and base64 -d.
import { fchmodSync, lstatSync, openSync, unlinkSync } from 'node:fs'
import { attempt } from '../../../base/attempt.js'
import { toPath } from '../../../base/bytes.js'
import { decodeBase64, decodeUu, type Lines } from './decode-body.js'
import { createFile, explainFailure, Failure, forEachInput, readLines, redirectOutput, warn } from './streams.js'

export interface UudecodeSettings {
  /** The encoding of input that has no header. */
  raw?: 'base64' | 'uu'
  /** Without it, the file that the header names. */
  output?: string
  keepsFolders?: boolean
  keepsFiles?: boolean
  decodesAll?: boolean
  /** Apple's takes base64's letters for URLs too, and gives a file the header's mode whole. */
  isApple: boolean
}

interface Header {
  isBase64: boolean
  mode: number
  name: string
}

const standardOutput = '/dev/stdout'

export function uudecode(settings: UudecodeSettings, files: readonly string[]): number {
  return forEachInput(files, input => {
    if (settings.raw) decodeRaw(readLines(input), input.name, settings)
    else decodeFiles(readLines(input), input.name, settings)
  })
}

function decodeRaw(lines: Lines, inputName: string, { raw, output, isApple }: UudecodeSettings): void {
  if (output !== undefined) redirectOutput(createFile(output))
  const outcome = raw === 'base64' ? decodeBase64(lines, isApple) : decodeUu(lines)
  if (typeof outcome === 'object') throw new Failure(`${inputName}: ${standardOutput}: ${outcome.error}`)
}

function decodeFiles(lines: Lines, inputName: string, settings: UudecodeSettings): void {
  let header = findHeader(lines)
  if (!header) throw new Failure(`${inputName}: missing or bad "begin" line`)
  for (; header; header = settings.decodesAll ? findHeader(lines) : undefined) {
    const keepsPath = settings.keepsFolders || (settings.isApple && header.name === standardOutput)
    const path = settings.output ?? (keepsPath ? header.name : header.name.replace(/^.*\//s, ''))
    const subject = `${inputName}: ${path}`
    if (path !== standardOutput && settings.keepsFiles && attempt(() => lstatSync(toPath(path)))) {
      warn(`${subject}: File exists`)
      continue
    }
    const { mode, isBase64 } = header
    redirectOutput(path === standardOutput ? 1 : explainFailure(subject, () => openOutput(path, mode, settings)))
    const outcome = isBase64 ? decodeBase64(lines, settings.isApple) : decodeUu(lines)
    if (outcome === 'last line') continue
    throw new Failure(`${subject}: ${outcome === 'end of input' ? 'short file' : outcome.error}`)
  }
}

function findHeader(lines: Lines): Header | undefined {
  for (let line = lines.next().value; line !== undefined; line = lines.next().value) {
    const [, base64, mode = '', name] = /^begin(-base64)? ([0-7]+) ([^\r\n]+)/.exec(line) ?? []
    if (name !== undefined) return { isBase64: base64 !== undefined, mode: parseInt(mode, 8), name }
  }
  return undefined
}

function openOutput(path: string, mode: number, { isApple }: UudecodeSettings): number {
  const existing = attempt(() => lstatSync(toPath(path)))
  const isOrdinary = !existing || existing.isFile() || existing.isSymbolicLink()
  if (existing && isOrdinary && !isApple) unlinkSync(toPath(path))
  const descriptor = openSync(toPath(path), 'w', mode & 0o666)
  if (isApple && isOrdinary) attempt(() => fchmodSync(descriptor, mode))
  return descriptor
}
