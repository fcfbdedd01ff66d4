// --changed: the test files that the changes since a merge base may affect.
import { existsSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { isFolder, isInside } from '../../base/file-system.js'
import { pluralize, showFirst } from '../../base/text.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import { locateOutputFolder, outputNames } from '../results/output-folder.js'
import { SourceReader } from '../shell/sources.js'
import type { Choice, Discover, SelectOptions } from './choice.js'
import { listDependencies } from './dependencies.js'
import { expandToTests } from './expand.js'
import { listRunnerFiles } from './framework-files.js'
import { Repository } from './repository.js'
import { mapToTests } from './source-map.js'

const strayChangesNamed = 10

export async function chooseChanged(options: SelectOptions, project: Project, discover: Discover): Promise<Choice> {
  const { from, root } = project
  const repository = await Repository.open(root)
  const { revision, paths } = await readOperands(options, from, repository)
  const base = await repository.findBase(revision)
  const candidates = await discover(paths)
  const out = locateOutputFolder(options, project)
  const isOutput = (path: string): boolean => outputNames.some(name => isInside(`${path}/`, join(out, name)))
  const changes = (await repository.listChanges(base)).filter(path => !isOutput(path))
  const since = `since the merge base with ${base.revision} (${base.commit.slice(0, 7)})`
  if (changes.length === 0) return { files: [], notes: [`Nothing has changed ${since}, so there is nothing to run.`] }

  const { files, tied } = await findAffected(candidates, changes, project)
  const outcome =
    files.length > 0
      ? `That affects ${files.length} of ${pluralize(candidates.length, 'test file')}.`
      : 'That affects no test file, so there is nothing to run.'
  const notes = [`${pluralize(changes.length, 'file')} changed ${since}. ${outcome}`]
  const stray = changes.filter(path => !tied.has(path) && isInside(path, root))
  if (stray.length > 0) {
    const names = showFirst(
      stray,
      strayChangesNamed,
      path => relative(root, path),
      count => `and ${count} more`,
    ).join(', ')
    const noTest = paths.length > 0 ? 'No test among those named' : 'No test'
    notes.push(`${noTest} is tied to ${names}. [changed] in shport.toml maps sources to tests.`)
  }
  return { files, notes }
}

/** In "--changed t/", what looks like the flag's value is the first path. */
async function readOperands(
  { changed, paths = [] }: SelectOptions,
  from: string,
  repository: Repository,
): Promise<{ revision?: string; paths: readonly string[] }> {
  if (typeof changed !== 'string') return { paths }
  const isPath =
    changed !== '' &&
    !(await repository.findCommit(changed)) &&
    (existsSync(resolve(from, changed)) || (await expandToTests(changed, from)).length > 0)
  return isPath ? { paths: [changed, ...paths] } : { revision: changed, paths }
}

/** `tied` are the changes that are accounted for. */
async function findAffected(
  candidates: readonly TestFile[],
  changes: readonly string[],
  project: Project,
): Promise<{ files: TestFile[]; tied: Set<string> }> {
  const entries = await mapToTests(changes, project)
  const mapped = new Set(entries.flatMap(({ tests }) => tests))
  const tied = new Set(entries.flatMap(({ sources }) => sources))
  const changed = new Set(changes)
  const submodules = changes.filter(isFolder)
  const reader = new SourceReader()
  const files = candidates.filter(file => {
    const causes = [...listDependencies(file, project.root, reader), ...listRunnerFiles(file)].flatMap(path =>
      changed.has(path) ? [path] : submodules.filter(folder => isInside(path, folder)),
    )
    for (const cause of causes) tied.add(cause)
    // Any change may affect a command.
    return causes.length > 0 || file.kind === 'command' || mapped.has(file.absolutePath)
  })
  return { files, tied }
}
