// shport platforms
import { layOutTable, printable } from '../../base/text.js'
import { labelPlatform } from '../../reports/model.js'
import { describePlatform, listPlatforms, type PlatformDetails, type PlatformListing } from '../platform/describe.js'
import type { PlatformOptions } from '../platform/prepare.js'
import { printJson, styleFor } from './terminal.js'

const wrapWidth = 80

export async function platformsCommand(
  name: string | undefined,
  flags: PlatformOptions & { json?: boolean },
): Promise<void> {
  if (name === undefined) {
    const platforms = await listPlatforms(flags)
    return flags.json ? printJson({ platforms }) : console.log(formatListing(platforms))
  }
  const details = await describePlatform(name, flags)
  return flags.json ? printJson(details) : console.log(formatDetails(details))
}

function formatListing(platforms: readonly PlatformListing[]): string {
  const style = styleFor(process.stdout)
  const anyTool: PlatformListing = {
    name: 'no-TOOL',
    description: 'any other tool is absent, as in no-zipinfo',
    simulated: true,
    available: true,
  }
  const rows = platforms
    .toSpliced(2, 0, anyTool)
    .map(({ name, simulated, available, description, reason = '' }) => [
      name,
      simulated ? 'simulated' : 'real',
      available ? style.green('yes') : style.red('no'),
      printable(available ? description : reason.replace(/^The platform .*? is not available: /, '')),
    ])
  const table = layOutTable([['Platform', 'Kind', 'Available', ''].map(style.bold), ...rows])
  return [
    ...table,
    '',
    'Stack layers with "+", as in busybox+no-perl. "shport platforms NAME" shows what one changes.',
  ].join('\n')
}

function formatDetails(details: PlatformDetails): string {
  const { system } = details
  const replacements = [...new Set(Object.values(details.replaced))].flatMap(program =>
    listWords('Replaced', [
      `by ${program}:`,
      ...Object.keys(details.replaced).filter(tool => details.replaced[tool] === program),
    ]),
  )
  const changes = [
    ...listWords('Absent', details.absent),
    ...replacements,
    ...listWords(
      'Simulated',
      system?.tools.map(({ tool }) => tool),
    ),
    ...listWords(
      'Polyfilled',
      details.polyfills?.filter(tool => !details.partlyPolyfilled.includes(tool)),
    ),
    ...listWords('Polyfilled for what it lacks', details.partlyPolyfilled),
    ...listWords('Added to PATH', details.path),
    ...listWords('Variables', details.env),
    ...listWords('Prerequisites on', details.with),
    ...listWords('Prerequisites off', details.without),
  ]
  const enforcement = {
    none: [],
    namespace: [['Enforced by', 'a private mount namespace, so absolute paths are covered too']],
    path: [['Enforced by', `PATH alone (${details.isolationReason}), so absolute paths reach the host's tools`]],
  }[details.isolation ?? 'none']
  const limits = [...(system?.notSimulated ?? []), 'the kernel, the file system and every other program']
  const rows =
    changes.length === 0
      ? [['Changes nothing']]
      : [
          ...changes,
          ...enforcement,
          ...listWords('Evidence', system && [system.evidence]),
          ...limits.flatMap((limit, index) => listWords(index === 0 ? 'Not simulated' : '', [limit])),
        ]
  const differences = system
    ? [
        '',
        'Beside the options that each tool lacks, these differences are simulated:',
        ...layOutTable(system.quirks.map(({ id, explanation }) => [id, explanation])),
      ]
    : []
  const heading = styleFor(process.stdout).bold(labelPlatform(details))
  return [
    heading,
    ...layOutTable(rows.map(row => row.map(printable))),
    ...differences,
    ...details.warnings.map(text => `warning: ${text}`),
  ].join('\n')
}

function listWords(label: string, words: readonly string[] = []): string[][] {
  const lines = words.join(' ').match(new RegExp(`\\S.{0,${wrapWidth}}(?= |$)|\\S+`, 'g')) ?? []
  return lines.map((line, index) => [index === 0 ? label : '', line])
}
