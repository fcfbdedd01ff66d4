// Makes docs/systems.md from the tables in shims/. It needs a build.
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { systems } from '../dist/shims/systems/systems.js'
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

function renderSystem({ name, description, evidence, notSimulated, absent }) {
  const options = [...toolModels].flatMap(([tool, { grammars }]) =>
    [grammars?.[name] ?? []].flat().map(({ releases, short, long, since = {}, source }) => [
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

${table(
  ['Absent', 'Source'],
  absent.map(({ tools, releases, source }) => [tools + describeRange(releases), escape(source)]),
)}

${table(['Tool', "Options, in getopt's notation", 'Since', 'Source'], options)}`
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) writeFileSync('docs/systems.md', renderSystemsPage())
