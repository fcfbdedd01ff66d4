// Finds how a prerequisite is decided, to show the probe that failed.
import { relative } from 'node:path'
import { readSource } from '../shell/sources.js'
import { libraryPath } from '../host/package-files.js'
import { listForced } from '../platform/forced-prereqs.js'
import type { Setting } from './experiments.js'

export interface PrereqExplanation {
  /** One sentence. */
  verdict: string
  /** The shell code, where it is known. */
  code?: string
}

const quoted = String.raw`(?:'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^])+`

export function findProbe(term: string, { file, plan, project }: Setting): PrereqExplanation {
  const name = term.replace(/^!/, '')
  const outcome = term === name ? 'failed' : 'succeeded'
  const definition = findDefinition(name, { file, project })
  const forced = listForced(plan)
  if (forced.with.includes(name) || forced.without.includes(name)) {
    const why = plan.forcedPrereqs.has(name)
      ? `is forced ${term === name ? 'off' : 'on'}`
      : 'is off, since there is no real perl'
    return { verdict: `${name} ${why} on ${plan.name}.`, code: definition?.code }
  }
  if (/[<>=]/.test(name)) {
    const relation = term === name ? 'not in' : 'in'
    const command = `shport prereqs --on ${plan.stack} '${name}'`
    return { verdict: `The version is ${relation} the range ${name}: "${command}" shows it.` }
  }
  return definition
    ? { verdict: `The probe of ${name}, in ${definition.place}, ${outcome}.`, code: definition.code }
    : { verdict: `Nothing was found that sets ${name}. Is it mistyped?` }
}

function findDefinition(
  name: string,
  { file, project }: Pick<Setting, 'file' | 'project'>,
): { place: string; code: string } | undefined {
  const word = name.replace(/\W/g, '\\$&')
  const lazy = new RegExp(
    String.raw`^\s*(?:test_lazy_prereq\s+${word}|test_shared_prereq_ ${word} ${quoted})\s+(${quoted})`,
    'dm',
  )
  // The condition may stand on the lines before: those that end in && or a backslash, or an if.
  const direct = new RegExp(
    String.raw`^((?:[ \t]*if .*\n(?:[ \t]*then\n)?|.*(?:&&|\\)\n)*[^#\n]*\btest_set_prereq\s+${word}(?![\w.+-]).*)`,
    'dm',
  )
  for (const { path, text } of [
    readSource(file.absolutePath),
    ...file.libraries.filter(library => !library.text.includes('SHPORT_LIB_VERSION=')),
  ]) {
    const match = lazy.exec(text) ?? direct.exec(text)
    if (match)
      return {
        place: `${relative(project.from, path)}:${text.slice(0, match.indices?.[1]?.[0]).split('\n').length}`,
        code: tidy(match[1] ?? ''),
      }
  }
  const own = new Map(Object.entries(project.settings.prereqs ?? {})).get(name)
  if (own !== undefined) return { place: 'shport.toml', code: own }
  const shared = file.kind === 'shport' ? lazy.exec(readSource(libraryPath).text)?.[1] : undefined
  return shared === undefined ? undefined : { place: "shport's catalogue", code: tidy(shared) }
}

function tidy(code: string): string {
  return code
    .replace(/^(['"])([^]*)\1$/, '$2')
    .trim()
    .replace(/^\t/gm, '')
}
