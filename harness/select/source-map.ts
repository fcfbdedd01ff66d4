// The [changed] table of shport.toml, which ties sources to their tests.
import { normalize, relative } from 'node:path'
import { isFolder } from '../../base/file-system.js'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { expandToTests } from './expand.js'

// A choice in braces, a wildcard, or a character that only a regular expression would act on.
const specialToken = /\{([^{}]*,[^{}]*)\}|\*\*\/?|[*?\\^$.+()[\]{}|]/g
const wildcards: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' }

/** Each change that the table has an entry for, with that entry's tests. All paths are absolute. */
export async function mapToTests(
  changes: readonly string[],
  { root, settings }: Project,
): Promise<{ sources: string[]; tests: string[] }[]> {
  const entries = Object.entries(settings.changed ?? {}).flatMap(([pattern, targets]) => {
    const matcher = compilePattern(pattern)
    const sources = changes.filter(
      path => matcher.test(relative(root, path)) || (isFolder(path) && reachesInto(pattern, relative(root, path))),
    )
    return sources.length > 0 ? [{ pattern, sources, targets }] : []
  })
  return Promise.all(
    entries.map(async ({ pattern, sources, targets }) => {
      const found = await Promise.all(targets.map(target => expandToTests(target, root)))
      const idle = targets.find((_, index) => found[index]?.length === 0)
      if (idle === undefined) return { sources, tests: found.flat() }
      throw new UsageError(
        `No test files found for "${idle}", which [changed] in shport.toml gives for "${pattern}". ` +
          `Correct it: paths there are relative to ${root}.`,
      )
    }),
  )
}

/** It matches names and not the disk, since a source may have been deleted. A folder stands for all that is in it. */
function compilePattern(given: string): RegExp {
  const pattern = normalize(given).replace(/\/$/, '').replace(/^\.$/, '**')
  const staysInRoot = pattern.startsWith('..') ? '' : '(?!\\.\\./)'
  return new RegExp(`^${staysInRoot}${translate(pattern)}(?:/|$)`, 's')
}

/** A changed folder is a submodule, any file of which may have changed. */
function reachesInto(pattern: string, folder: string): boolean {
  const steps = normalize(pattern).split('/')
  const depth = folder.split('/').length
  return steps.slice(0, -1).some((step, index) => {
    const leadingSteps = steps.slice(0, index + 1)
    const canEndAtFolder = step === '**' || leadingSteps.length === depth
    return canEndAtFolder && compilePattern(leadingSteps.join('/')).test(folder)
  })
}

function translate(pattern: string): string {
  return pattern.replace(specialToken, (token, choices: string | undefined) =>
    choices ? `(?:${choices.split(',').map(translate).join('|')})` : (wildcards[token] ?? `\\${token}`),
  )
}
