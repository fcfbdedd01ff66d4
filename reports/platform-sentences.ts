// Says a thing once for all the platforms of which it holds.
import type { ReportPlatform } from './model.js'

export function listByPlatform(
  platforms: readonly ReportPlatform[],
  describe: (platform: ReportPlatform) => string | undefined,
): string[] {
  const names = new Map<string, string[]>()
  for (const platform of platforms) {
    const text = describe(platform)
    if (text) names.set(text, [...(names.get(text) ?? []), platform.name])
  }
  return [...names].map(([text, having]) => `On ${having.join(', ')}, ${text}.`)
}
