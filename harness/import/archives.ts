// Opens gzip, tar and zip, in memory. They are known by their content, whatever they are called.
import { posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { gunzipSync, gzipSync } from 'node:zlib'
import { unpackTar } from 'modern-tar'
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl'
import { refuse, UsageError } from '../../base/usage-error.js'
import { errorCode } from '../../base/error-code.js'
import type { Input } from './input.js'
import type { Allowance } from './limits.js'
import type { Notes } from './notes.js'

/** One with no bytes is a link or a device. */
interface Member {
  name: string
  bytes: Buffer | undefined
}

// Enough for a CI's zip that holds a .tar.gz of compressed logs.
const deepestNesting = 4
// Stored, and deflated.
const zipMethods = [0, 8]

const isGzip = (bytes: Buffer): boolean => bytes.toString('hex', 0, 2) === '1f8b'
const isZip = (bytes: Buffer): boolean => ['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4))
// By the shape of the header's checksum, since old systems' tar writes no magic word.
const isTar = (bytes: Buffer): boolean =>
  /^[ 0-7]{6,7}[\0 ]{1,2}$/.test(bytes.toString('latin1', 148, 156)) && bytes.subarray(100, 157).includes(0)
// The first bytes of bzip2, xz, zstd and compress.
const otherCompression = /^(?:425a683\d|fd377a58|28b52ffd|1f9d)/

export function isPacked(bytes: Buffer): boolean {
  return isGzip(bytes) || isZip(bytes) || isTar(bytes)
}

export async function unpack(input: Input, allowance: Allowance, notes: Notes, depth: number = 0): Promise<Input[]> {
  const { label, path, bytes } = input
  if (otherCompression.test(bytes.toString('hex', 0, 4)))
    throw refuse(`${label} is compressed, and not by gzip or zip. Unpack it first.`)
  if (!isPacked(bytes)) return [input]
  if (depth === deepestNesting)
    throw refuse(`${label} is packed more than ${deepestNesting} times over. Unpack it first.`)
  try {
    if (isGzip(bytes)) {
      const plain = {
        label,
        path: path.replace(/\.gz$/, ''),
        member: input.member?.replace(/\.gz$/, ''),
        bytes: gunzip(input, allowance),
      }
      return await unpack(plain, allowance, notes, depth + 1)
    }
    const inputs: Input[] = []
    for (const member of await (isZip(bytes) ? listZip : listTar)(input, allowance)) {
      const name = posix.join('.', member.name)
      if (member.bytes) {
        const inner = { label: `${label}:${name}`, path: `${path}/${name}`, member: name, bytes: member.bytes }
        inputs.push(...(await unpack(inner, allowance, notes, depth + 1)))
      } else {
        notes.add('notResults', `${label}:${name}`)
      }
    }
    return inputs
  } catch (error) {
    if (error instanceof UsageError) throw error
    const firstSentence = (error as Error).message.replace(/\.(?: .*)?$/s, '')
    throw refuse(`${label} is cut short or damaged (${firstSentence}). Copy it again, as a binary file.`)
  }
}

function gunzip({ bytes, label }: Input, allowance: Allowance): Buffer {
  try {
    const plain = gunzipSync(bytes, { maxOutputLength: allowance.bytesLeft + 1, chunkSize: 256 * 1024 })
    allowance.spend(plain.length, label)
    return plain
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') allowance.spend(Infinity, label)
    throw error
  }
}

async function listTar({ bytes, label }: Input, allowance: Allowance): Promise<Member[]> {
  // A cut between two members would otherwise lose the rest without a sign.
  if (bytes.subarray(-1024).some(Boolean)) throw new Error('it has no end mark')
  const entries = await unpackTar(bytes, {
    strict: true,
    filter: ({ type }) => {
      allowance.spend(0, label)
      return type !== 'directory'
    },
  })
  return entries
    .filter(({ header }) => !header.name.endsWith('/'))
    .map(({ header, data }) => ({
      name: header.name,
      bytes: header.type === 'file' ? Buffer.from(data ?? []) : undefined,
    }))
}

async function listZip({ bytes, label }: Input, allowance: Allowance): Promise<Member[]> {
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, {})
  const entries: Entry[] = []
  await new Promise((resolve, reject) =>
    zip
      .on('entry', (entry: Entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject),
  )
  // yauzl stops a member that unpacks to more than it claims.
  for (const { uncompressedSize } of entries) allowance.spend(uncompressedSize, label)
  const members: Member[] = []
  for (const entry of entries.filter(({ fileName }) => !fileName.endsWith('/'))) {
    if (entry.isEncrypted()) throw refuse(`${label} is encrypted. Unpack it first.`)
    if (!zipMethods.includes(entry.compressionMethod))
      throw refuse(
        `${label} is compressed by zip's method ${entry.compressionMethod}, and not by deflate. Unpack it first.`,
      )
    const content = await buffer(await promisify(zip.openReadStream.bind(zip))(entry))
    // yauzl leaves this check to its caller.
    if (findCrc32(content) !== entry.crc32) throw new Error(`${entry.fileName} has a wrong checksum`)
    members.push({ name: entry.fileName, bytes: content })
  }
  return members
}

/** zlib offers it by itself only from Node 20.15 on, but gzip's trailer has it. */
function findCrc32(bytes: Buffer): number {
  const wrapped = gzipSync(bytes, { level: 0 })
  return wrapped.readUInt32LE(wrapped.length - 8)
}
