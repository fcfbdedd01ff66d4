// Decides which files to run, and with which settings.
import { describeCommand, inspectFile, type TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { FileSettings } from '../config/schema.js'
import { Finder, type PassedOver } from './finder.js'

export interface Suite {
  /** Sorted by path, and then the commands. */
  files: TestFile[]
  passedOver: PassedOver[]
}

export interface Wanted {
  paths: readonly string[]
  commands: readonly string[]
}

export async function discoverFiles(
  paths: readonly string[],
  overrides: FileSettings,
  project: Project,
): Promise<TestFile[]> {
  return (await discoverSuite({ paths, commands: [] }, overrides, project)).files
}

/**
 * `overrides` are the caller's settings, which win over the config's. With nothing wanted, the config and convention
 * decide.
 */
export async function discoverSuite(
  { paths, commands }: Wanted,
  overrides: FileSettings,
  project: Project,
): Promise<Suite> {
  const { from, root, settings } = project
  const finder = new Finder(project)
  const isByDefault = paths.length === 0 && commands.length === 0
  const suites = settings.suite ?? []
  const members = await Promise.all(suites.map(({ files = [] }) => finder.listMembers(files)))
  const found = await (isByDefault ? finder.findByDefault() : finder.findNamed(paths))

  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined))
  const merge = (suite: FileSettings | undefined): FileSettings => ({
    ...settings,
    ...suite,
    env: { ...settings.env, ...suite?.env },
    ...given,
  })
  const files: TestFile[] = []
  for (const path of found.sort()) {
    const index = members.findIndex(known => known.has(finder.identify(path)))
    const merged = merge(suites[index])
    const group = suites[index]?.serial && !overrides.serial ? `suite ${index}` : 'all'
    files.push(await inspectFile(path, merged, merged.serial ? `${root} ${group}` : undefined, finder.surroundings))
  }
  for (const command of new Set(isByDefault ? suites.flatMap(suite => suite.command ?? []) : commands)) {
    const suite = suites.find(candidate => candidate.command === command)
    files.push(describeCommand(command, merge(suite), suite ? root : from, root))
  }
  return { files, passedOver: finder.listPassedOver(found) }
}
