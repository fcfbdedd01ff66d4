// The temporary folder that macOS gives each user, whatever a script sets TMPDIR to.
import { toBytes } from '../../../base/bytes.js'
import type { Context } from '../../wrapper/model.js'

/** Each run of a file has its own, which is also its TMPDIR at the start. */
export function findUsersFolder({ caller, temporaryFolder }: Context): string {
  return caller.variable('SHPORT_TMPDIR') ?? toBytes(temporaryFolder)
}
