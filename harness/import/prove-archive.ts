// Reads meta.yml, the index of an archive that "prove -a" made. It has times, and no exit statuses.
import { posix } from 'node:path'
import * as v from 'valibot'
import { parse } from 'yaml'
import { refuse } from '../../base/usage-error.js'
import { decodeText } from '../../base/decode.js'
import type { Input } from './input.js'

export interface ArchivedTest {
  name: string
  /** Of its log. */
  path: string
  ms: number
}

const largestIndex = 8 * 1024 * 1024

const indexSchema = v.object({
  file_order: v.array(v.string()),
  file_attributes: v.optional(
    v.array(
      v.object({ description: v.string(), start_time: v.optional(v.string()), end_time: v.optional(v.string()) }),
    ),
    [],
  ),
})

/** Undefined for a meta.yml that is not prove's. */
export function listArchivedTests({ bytes, path, label }: Input): ArchivedTest[] | undefined {
  if (bytes.length > largestIndex)
    throw refuse(`${label} is over ${largestIndex / 1024 / 1024} MiB, the limit for an archive's index.`)
  const text = decodeText(bytes)
  if (!/^file_(?:order|attributes):/m.test(text)) return undefined
  let index: v.InferOutput<typeof indexSchema>
  try {
    index = v.parse(indexSchema, parseYaml(text))
  } catch (error) {
    throw refuse(
      `${label} is damaged (${(error as Error).message.split('\n')[0]?.replace(/:$/, '')}). Make the archive again.`,
    )
  }
  const seconds = new Map(
    index.file_attributes.map(({ description, start_time, end_time }) => [
      description,
      Number(end_time) - Number(start_time),
    ]),
  )
  return index.file_order.map(name => ({
    name,
    path: `${path.slice(0, -'meta.yml'.length)}${posix.join('.', name)}`,
    ms: 1000 * (seconds.get(name) ?? 0),
  }))
}

/** Under these variables, which a CI may well set for its own logs, the parser prints its tokens into our output. */
function parseYaml(text: string): unknown {
  const hidden = Object.entries(process.env).filter(([name]) => name === 'LOG_STREAM' || name === 'LOG_TOKENS')
  for (const [name] of hidden) delete process.env[name]
  try {
    // The failsafe schema leaves a file called 010 or "no" as text.
    return parse(text, { schema: 'failsafe', logLevel: 'error' })
  } finally {
    Object.assign(process.env, Object.fromEntries(hidden))
  }
}
