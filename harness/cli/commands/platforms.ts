// shport platforms
import { layOutTable, printable } from '../../../base/text.js'
import { listBashes } from '../../../reports/bash.js'
import { listUutils } from '../../../reports/uutils.js'
import { describePlatform, listPlatforms, type PlatformListing } from '../../platform/describe.js'
import type { PlatformOptions } from '../../platform/prepare.js'
import { printJson } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'
import { formatDetails } from './platform-details.js'

export interface PlatformsFlags extends PlatformOptions {
  json?: boolean
}

/** Each stands for a family of layers, so no listing has it. */
const anyTool: PlatformListing[] = [
  { name: 'no-TOOL', description: 'any other tool is absent, as in no-zipinfo' },
  { name: 'with-TOOL', description: "this machine's tool is installed as a package, as in alpine+with-bash" },
].map(layer => ({ ...layer, simulated: true, available: true }))
const anyToolsRow = 2
const realPlatforms = 'A container or another machine is a real platform: image:alpine:3.22, ssh:me@mini.local.'

// The row already says this.
const reasonsOpening = /^The platform .*? is not available: /

export async function platformsCommand(name: string | undefined, flags: PlatformsFlags): Promise<void> {
  if (name === undefined) {
    const platforms = await listPlatforms(flags)
    return flags.json ? printJson({ platforms }) : console.log(formatListing(platforms))
  }
  const details = await describePlatform(name, flags)
  return flags.json ? printJson(details) : console.log(formatDetails(details, styleFor(process.stdout)))
}

function formatListing(platforms: readonly PlatformListing[]): string {
  const style = styleFor(process.stdout)
  const rows = platforms
    .toSpliced(anyToolsRow, 0, ...anyTool)
    .map(({ name, simulated, available, description, reason = '' }) => [
      name,
      simulated ? 'simulated' : 'real',
      available ? style.green('yes') : style.red('no'),
      printable(available ? description : reason.replace(reasonsOpening, '')),
    ])
  const table = layOutTable([['Platform', 'Kind', 'Available', ''].map(style.bold), ...rows])
  return [
    ...table,
    '',
    ...listBashes(platforms).map(printable),
    ...listUutils(platforms).map(printable),
    realPlatforms,
    'Stack layers with "+", as in busybox+no-perl. "shport platforms NAME" shows what one changes.',
  ].join('\n')
}
