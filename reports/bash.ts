// Which bash played macOS's, in words.
import type { PlatformBash, ReportPlatform } from './model.js'
import { listByPlatform } from './platform-sentences.js'

export function describeBash({ kind, path, version, plays }: PlatformBash): string {
  const subject = `${plays.map(name => `/bin/${name}`).join(' and ')} ${plays.length > 1 ? 'are' : 'is'}`
  switch (kind) {
    case 'real':
      return `${subject} a real bash ${version}, ${path}`
    case 'imitated':
      return `${subject} bash 3.2, imitated on the host's bash ${version}`
    case 'host':
      return `${subject} the host's bash ${version}, neither a real 3.2 nor an imitation`
  }
}

/** A sentence for each bash, which names the platforms that had it. */
export function listBashes(platforms: readonly ReportPlatform[]): string[] {
  return listByPlatform(platforms, ({ bash }) => bash && describeBash(bash))
}
