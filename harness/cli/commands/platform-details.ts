// What one platform changes, as "shport platforms NAME" prints it.
import { layOutTable, printable } from '../../../base/text.js'
import { describeBash } from '../../../reports/bash.js'
import type { Style } from '../../../reports/formats/shared/style.js'
import { labelPlatform } from '../../../reports/model.js'
import { describeUutils } from '../../../reports/uutils.js'
import type { PlatformDetails } from '../../platform/describe.js'

type Row = [label: string, text: string]

// As many whole words as fit in a line, or else one long word.
const wrappedLine = /\S.{0,80}(?= |$)|\S+/g

export function formatDetails(details: PlatformDetails, style: Style): string {
  const changes = listChanges(details)
  const rows =
    changes.length === 0 ? [['Changes nothing']] : [...changes, ...describeEnforcement(details), ...listLimits(details)]
  return [
    style.bold(labelPlatform(details)),
    ...layOutTable(rows.map(row => row.map(printable))),
    ...listDifferences(details),
    ...details.warnings.map(text => `warning: ${text}`),
  ].join('\n')
}

function listChanges(details: PlatformDetails): Row[] {
  const simulated = details.system?.tools.map(({ tool }) => tool)
  const whollyPolyfilled = details.polyfills?.filter(tool => !details.partlyPolyfilled.includes(tool))
  return [
    ...listPlace(details),
    ...listWords('Absent', details.absent),
    ...listWords('Shell', details.bash && [describeBash(details.bash)]),
    ...listWords('Tools', details.uutils && [describeUutils(details.uutils)]),
    ...listReplacements(details),
    ...listWords('Simulated', simulated),
    ...listWords('Declined', details.declined),
    ...listWords('Installed', details.installed),
    ...listWords('Polyfilled', whollyPolyfilled),
    ...listWords('Polyfilled for what it lacks', details.partlyPolyfilled),
    ...listWords('Added to PATH', details.path),
    ...listWords('Variables', details.env),
    ...listWords('Prerequisites on', details.with),
    ...listWords('Prerequisites off', details.without),
  ]
}

function listPlace({ remote }: PlatformDetails): Row[] {
  const { image, digest, engine, ssh, system, user } = remote ?? {}
  const facts = Object.entries({ Image: image, Digest: digest, Engine: engine, Host: ssh, System: system, User: user })
  return facts.flatMap(([label, text]) => listWords(label, text ? [text] : []))
}

function listReplacements({ replaced }: PlatformDetails): Row[] {
  const programs = [...new Set(Object.values(replaced))]
  return programs.flatMap(program => {
    const tools = Object.keys(replaced).filter(tool => replaced[tool] === program)
    return listWords('Replaced', [`by ${program}:`, ...tools])
  })
}

function describeEnforcement({ isolation = 'none', isolationReason }: PlatformDetails): Row[] {
  switch (isolation) {
    case 'none':
      return []
    case 'namespace':
      return [['Enforced by', 'a private mount namespace, so absolute paths are covered too']]
    case 'path':
      return [
        ['Enforced by', `PATH alone (${isolationReason}), so absolute paths reach the host's tools, folders and files`],
      ]
  }
}

function listLimits({ system, remote }: PlatformDetails): Row[] {
  if (remote) return []
  const limits = [...(system?.notSimulated ?? []), 'the kernel, the file system and every other program']
  return [
    ...listWords('Evidence', system && [system.evidence]),
    ...limits.flatMap((limit, index) => listWords(index === 0 ? 'Not simulated' : '', [limit])),
  ]
}

function listDifferences({ system }: PlatformDetails): string[] {
  if (!system) return []
  const table = layOutTable(system.quirks.map(({ id, explanation }) => [id, explanation]))
  return ['', 'Beside the options that each tool lacks, these differences are simulated:', ...table]
}

/** Only the first row has the label. */
function listWords(label: string, words: readonly string[] = []): Row[] {
  const lines = words.join(' ').match(wrappedLine) ?? []
  return lines.map((line, index) => [index === 0 ? label : '', line])
}
