// Makes docs/systems.md from the tables in shims/. It needs a build.
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { listAbsent } from '../dist/shims/systems/inventory.js'
import { systems } from '../dist/shims/systems/systems.js'
import { alpineGrammars } from '../dist/shims/tools/applets/grammars.js'
import { allQuirks } from '../dist/shims/tools/catalogue.js'
import { toolModels } from '../dist/shims/tools/tool-models.js'

const escape = text => text.replace(/[\\`*_<>|[\]$]/g, '\\$&')
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n')
const describeRange = range => (range === undefined || range === '*' ? '' : ` (${escape(range)})`)

export function renderSystemsPage() {
  const differences = allQuirks.map(({ id, on, explanation, portable, source }) => [
    `\`${id}\``,
    Object.entries(on)
      .map(([name, range]) => name + describeRange(range))
      .join(', '),
    escape(explanation.replace(/^\{system\}/, 'The system').replaceAll('{system}', 'the system')),
    escape(portable),
    escape(source),
  ])
  return `# What the simulated systems do

\`npm run docs\` makes this page from the tables in \`shims/\`. [Platforms](platforms.md#simulated-systems) tells how to use them.

${Object.values(systems).map(renderSystem).join('\n\n')}

## Differences beyond the options

${table(['Id', 'Where', 'Difference', 'Portable form', 'Source'], differences)}
`
}

function renderSystem({ name, description, evidence, notSimulated, layout }) {
  const options = listGrammars(name).flatMap(([tool, grammars = []]) =>
    [grammars].flat().map(({ releases, short, long, since = {}, source }) => [
      tool + describeRange(releases),
      `${short ? `\`${short}\`` : 'none'}${long ? ', and long ones' : ''}`,
      Object.entries(since)
        .map(([option, release]) => `${option === '--' ? 'long ones' : `\`${option}\``} ${release}`)
        .join(', '),
      escape(source),
    ]),
  )
  return `## \`${name}\`

It has ${description}. Evidence: ${escape(evidence)}

Not simulated:

${[...notSimulated, 'the kernel and the file system'].map(text => `- ${escape(text)}`).join('\n')}

${[...(layout ? [renderInventory(layout)] : []), renderAbsent(systems[name])].join('\n\n')}

${table(['Tool', "Options, in getopt's notation", 'Since', 'Source'], options)}`
}

function listGrammars(system) {
  if (system === 'alpine') return Object.entries(alpineGrammars).sort(([a], [b]) => (a < b ? -1 : 1))
  return [...toolModels].map(([tool, { grammars }]) => [tool, grammars?.[system]])
}

function renderInventory({ inventory, namesakes }) {
  const rows = inventory.map(({ folder, tools, releases, source }) => [
    folder + describeRange(releases),
    escape(tools),
    escape(source),
  ])
  return `${table(['Folder', 'Programs', 'Source'], rows)}

Linux has other programs of these names, so they are declined unless they are simulated: ${namesakes}.`
}

function renderAbsent(system) {
  const absent = listAbsent({ system, release: system.release })
  const sources = [...new Set(absent.map(({ source }) => source))]
  const listTools = wanted => absent.flatMap(({ tool, source }) => (source === wanted ? [tool] : [])).sort()
  return table(
    ['Absent', 'Source'],
    sources.map(source => [escape(listTools(source).join(' ')), escape(source)]),
  )
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) writeFileSync('docs/systems.md', renderSystemsPage())
