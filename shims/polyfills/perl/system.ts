// All that the hooks share.
import type { Children } from './children.js'
import type { Descriptors } from './descriptors.js'
import type { Machine } from './machine.js'
import type { Values } from './values.js'

export interface PerlSystem {
  perl: Machine
  values: Values
  descriptors: Descriptors
  children: Children
  /** The signals that %SIG has something for. */
  signals: Map<string, 'ignored' | 'handled'>
  /** The mode for a folder that is about to be made. WASI's call has no room for it. */
  folderMode: number
}

/** Ends the program at once, from any depth. */
export class Exit extends Error {
  constructor(readonly status: number) {
    super('exit')
  }
}
