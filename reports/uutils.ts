// Which uutils gave a platform its coreutils, in words.
import type { PlatformUutils, ReportPlatform } from './model.js'
import { listByPlatform } from './platform-sentences.js'

export function describeUutils({ path, version }: PlatformUutils): string {
  return `the coreutils are uutils ${version}, ${path}`
}

export function listUutils(platforms: readonly ReportPlatform[]): string[] {
  return listByPlatform(platforms, ({ uutils }) => uutils && describeUutils(uutils))
}

/** A merged column can claim no newer one. */
export function findOldestUutils(platforms: readonly ReportPlatform[]): PlatformUutils | undefined {
  const all = platforms.flatMap(({ uutils }) => uutils ?? [])
  return all.sort((a, b) => a.version.localeCompare(b.version, 'en', { numeric: true }))[0]
}
