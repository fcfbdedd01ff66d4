// Which prerequisites stand for a tool.
// Others only imply it, as one for a terminal may need Perl: they guard its calls, but are never needless.
import { readFileSync } from 'node:fs'
import { perlPrereqs } from '../../shims/systems/perl.js'
import type { TestFile } from '../adapters/test-file.js'
import { libraryPath } from '../host/package-files.js'
import type { AuditContext } from './evidence.js'
import { mentionsTool, type TestSources } from './script.js'

const probeDefinition = /\btest_(?:lazy_prereq|shared_prereq_) +(\w+)(?: +('[^']*'|"[^"]*"))+/g

/** These are off without the tool, whatever a file says: few files probe for them. */
export function nameToolPrereqs(tool: string): readonly string[] {
  return tool === 'perl' ? perlPrereqs : [capitalize(tool)]
}

/** Of the prerequisites that a file asked about, those that are named for the tool or whose probe runs nothing else. */
export function listOwnPrereqs(
  asked: readonly string[],
  file: TestFile,
  script: TestSources,
  { tool, named, project }: AuditContext,
): string[] {
  const probes = new Map([
    ...(file.kind === 'shport'
      ? [...readProbes(readFileSync(libraryPath, 'utf8')), ...Object.entries(project.settings.prereqs ?? {})]
      : []),
    ...script.sources.toReversed().flatMap(({ text }) => readProbes(text)),
  ])
  const runsOnlyTool = (probe: string): boolean =>
    probe
      .trim()
      .split(/(?:&&|\|\|?|;|\n)\s*/)
      .every(command => mentionsTool(command, tool))
  return asked.filter(
    name =>
      named.includes(name) ||
      `_${name}_`.includes(`_${capitalize(tool)}_`) ||
      /^([^<>=]+)[<>=]/.exec(name)?.[1] === tool ||
      runsOnlyTool(probes.get(name) ?? ''),
  )
}

function readProbes(text: string): [name: string, probe: string][] {
  return [...text.matchAll(probeDefinition)].map(([, name = '', quoted = '']) => [name, quoted.slice(1, -1)])
}

function capitalize(tool: string): string {
  return tool.toUpperCase().replace(/\W/g, '_')
}
