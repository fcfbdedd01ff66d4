// Which bash played macOS's, in words.
import type { PlatformBash, ReportPlatform } from './model.js'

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
  const names = new Map<string, string[]>()
  for (const { name, bash } of platforms) {
    const text = bash && describeBash(bash)
    if (text) names.set(text, [...(names.get(text) ?? []), name])
  }
  return [...names].map(([text, having]) => `On ${having.join(', ')}, ${text}.`)
}
