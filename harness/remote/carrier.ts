// Gives this machine's paths their place on the far side, and takes shport's own files there when they are needed.
import { join, relative } from 'node:path'
import { isInside } from '../../base/file-system.js'
import { buildFolder } from '../host/package-files.js'
import type { Workspace } from '../host/workspace.js'
import { describeEntry, packEntries, type Entry } from './archive.js'
import type { Connection } from './connection.js'
import { readFolder } from './project-files.js'

const ownFolder = 'own'

export class Carrier {
  readonly #shipments = new Map<string, Promise<unknown>>()
  /** The first that matches counts. */
  readonly #places: readonly (readonly [near: string, far: string])[]

  /** `top` is the folder that was copied, and `tree` is its copy. */
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    readonly top: string,
    readonly tree: string,
  ) {
    const { runFolder } = connection
    this.#places = [
      [tree, tree],
      [runFolder, runFolder],
      [workspace.root, runFolder],
      [buildFolder, join(runFolder, ownFolder)],
      [top, tree],
    ]
  }

  /** Other text is unchanged, and so is a path that is the far side's already. */
  readonly place = (text: string): string => {
    const [near, far] = this.#places.find(([folder]) => text === folder || text.startsWith(`${folder}/`)) ?? []
    return near === undefined ? text : `${far}${text.slice(near.length)}`
  }

  /** Sends those of shport's files that the words name, once each. A folder of the workspace goes whole. */
  async ship(words: readonly string[], scratch: string, signal: AbortSignal | undefined): Promise<void> {
    const parcels = new Set(words.flatMap(word => this.#findParcel(word) ?? []))
    parcels.delete(scratch)
    const fresh = [...parcels].filter(parcel => !this.#shipments.has(parcel))
    const entries = fresh.flatMap(parcel => this.#listParcel(parcel))
    const shipment = entries.length > 0 ? this.#send(entries, signal) : Promise.resolve()
    for (const parcel of fresh) this.#shipments.set(parcel, shipment)
    await Promise.all([...parcels].map(parcel => this.#shipments.get(parcel) ?? shipment))
  }

  #send(entries: readonly Entry[], signal: AbortSignal | undefined): Promise<string> {
    const { script, open } = packEntries(entries)
    return this.connection.ask({
      purpose: "copy shport's own files there",
      script: `cd ${this.connection.runFolder} || exit\n${script}`,
      input: open,
      signal,
    })
  }

  #findParcel(word: string): string | undefined {
    const { root } = this.workspace
    if (isInside(word, root)) return join(root, relative(root, word).split('/')[0] ?? '')
    return isInside(word, buildFolder) && word.endsWith('.sh') ? word : undefined
  }

  #listParcel(source: string): Entry[] {
    const path = relative(this.connection.runFolder, this.place(source))
    const entry = describeEntry(source, path, { followsLinks: true })
    if (entry?.kind !== 'folder') return entry ? [entry] : []
    return [entry, ...readFolder(source).flatMap(name => this.#listParcel(join(source, name)))]
  }
}
