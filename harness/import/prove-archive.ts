// Reads meta.yml, the index of an archive that "prove -a" made. It has times, and no exit statuses.
import { posix } from 'node:path'
import * as v from 'valibot'
import { parse } from 'yaml'
import { decodeText } from '../config/decode.js'
import type { Input } from './inputs.js'
import { refuse } from './notes.js'

export interface ArchivedTest {
  name: string
  /** Of its log. */
  path: string
  ms: number
}

const largestIndex = 8 * 1024 * 1024

const indexSchema = v.object({
  file_order: v.array(v.string()),
  file_attributes: v.optional(v.array(v.object({ description: v.string(), start_time: v.optional(v.string()), end_time: v.optional(v.string()) })), []),
})

/** Undefined for a meta.yml that is not prove's. */
export function listArchivedTests({ bytes, path, label }: Input): ArchivedTest[] | undefined {
  if (bytes.length > largestIndex) throw refuse(`${label} is over ${largestIndex / 1024 / 1024} MiB, the limit for an archive's index.`)
  const text = decodeText(bytes)
  if (!/^file_(?:order|attributes):/m.test(text)) return undefined
  let index: v.InferOutput<typeof indexSchema>
  try {
    // The failsafe schema leaves a file called 010 or "no" as text.
    index = v.parse(indexSchema, parse(text, { schema: 'failsafe', logLevel: 'error' }))
  } catch (error) {
    throw refuse(`${label} is damaged (${(error as Error).message.split('\n')[0]}). Make the archive again.`)
  }
  const seconds = new Map(index.file_attributes.map(({ description, start_time, end_time }) => [description, Number(end_time) - Number(start_time)]))
  return index.file_order.map(name => ({ name, path: `${path.slice(0, -'meta.yml'.length)}${posix.join('.', name)}`, ms: 1000 * (seconds.get(name) ?? 0) }))
}
