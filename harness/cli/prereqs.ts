// shport prereqs
import { layOutTable, printable } from '../../reports/formats/text.js'
import { labelPlatform } from '../../reports/model.js'
import { probePrereqs, type ProbeOptions } from '../prereqs/probe.js'
import { printJson, styleFor, watchInterrupts } from './terminal.js'

export interface PrereqsFlags extends ProbeOptions {
  json?: boolean
}

export async function prereqsCommand(names: string[], flags: PrereqsFlags): Promise<void> {
  const table = await probePrereqs({ ...flags, names, signal: watchInterrupts() })
  if (flags.json) return printJson(table)
  const style = styleFor(process.stdout)
  const rows = table.prereqs.map(({ name, description = '', results, versions = {} }) => [
    name,
    ...table.platforms.map(platform => {
      const version = versions[platform.name]
      return (results[platform.name] ? style.green('yes') : style.yellow('no')) + (version ? ` (${version})` : '')
    }),
    style.dim(printable(description || (/[<>=!]/.test(name) ? '' : 'not in the catalogue or in shport.toml'))),
  ])
  console.log(layOutTable([['Prerequisite', ...table.platforms.map(labelPlatform)].map(style.bold), ...rows]).join('\n'))
}
