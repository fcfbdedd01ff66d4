// Gives a system the locales that it always has. Without them, shells and Perl would warn, and read text as bytes.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { listFolder } from '../../base/file-system.js'
import type { MakeFolder } from './enforcement.js'
import { findLayout, type PlatformPlan } from './plan.js'
import type { Bind } from './root-tree.js'

const localeFolder = '/usr/lib/locale'

/** Each is the host's C.UTF-8 under another name. glibc looks in its archive first, so a real one there still wins. */
export function addLocales(plan: PlatformPlan, makeFolder: MakeFolder): Bind[] {
  const entries = listFolder(localeFolder)
  const findEntry = (locale: string): string | undefined =>
    entries.find(entry => entry === `${locale}.utf8` || entry === `${locale}.UTF-8`)
  const standIn = findEntry('C')
  const lacking = findLayout(plan, '/etc')?.locales?.filter(locale => !findEntry(locale)) ?? []
  if (!standIn || lacking.length === 0) return []
  const [original, links] = [makeFolder(), makeFolder()]
  for (const entry of entries) symlinkSync(join(original.inside, entry), join(links.outside, entry))
  for (const locale of lacking) symlinkSync(standIn, join(links.outside, `${locale}.utf8`))
  return [
    { source: localeFolder, target: original.inside },
    { source: links.inside, target: localeFolder },
  ]
}
