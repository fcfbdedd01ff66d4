import { nameCase } from '../../model.js'

/** A platform, a file on it, or a case in that file. */
export function describePlace(platform: string, file: string | undefined, name: string | undefined): string {
  if (file === undefined) return platform
  return [platform, file, name === undefined ? '(the whole file)' : nameCase(name)].filter(Boolean).join('  ')
}
