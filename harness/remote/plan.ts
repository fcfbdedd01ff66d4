// What a config or --on says of a real platform, and the error for one that can't be used.
import { UsageError } from '../../base/usage-error.js'
import type { PlatformRemote } from '../../reports/model.js'
import type { Variables } from '../config/variables.js'

export type RemoteAddress =
  | { kind: 'image'; image: string }
  /** `args` are ssh's, and come before the host. */
  | { kind: 'ssh'; host: string; args: string[] }

export interface RemotePlan {
  address: RemoteAddress
  /** Shell commands, in order. */
  setup: string[]
  /** Paths from the project's root, which go across although Git ignores them. After "!", they stay behind. */
  copy: string[]
  /** Each layer's. They may refer to the far side's variables, so they are expanded once it answers. */
  env: Variables[]
}

export function describeAddress(address: RemoteAddress): PlatformRemote {
  return address.kind === 'image' ? { image: address.image } : { ssh: address.host }
}

/** A message gives the cause and the mend, and does not name the platform. */
export class RemoteError extends UsageError {
  constructor(
    message: string,
    /** What a setup that failed printed. */
    readonly log?: Buffer,
  ) {
    super(message)
  }
}
