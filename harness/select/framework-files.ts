// The files that a framework reads for a test, though the test does not name them. They need not exist.
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { listFolder } from '../../base/file-system.js'
import type { SuiteKind } from '../../reports/model.js'
import { urchinHooks } from '../adapters/surroundings.js'
import type { TestFile } from '../adapters/test-file.js'
import { listAssignedValues, listOptionValues } from '../shell/options.js'
import { listSourcedPaths, readSource } from '../shell/sources.js'
import { readShellSpecSetup, shellSpecOptionFiles } from './shellspec-files.js'

const bashunitSettings = ['.bashunitrc', '.env']

/** In the test's working folder. */
const settingsFiles: Partial<Record<SuiteKind, readonly string[]>> = {
  shellspec: shellSpecOptionFiles,
  bashunit: bashunitSettings,
  cram: ['.cramrc'],
}

const implicitScripts: Partial<Record<SuiteKind, (file: TestFile) => string[]>> = {
  bats: listSuiteSetups,
  bashunit: listBootstraps,
  shellspec: file => readShellSpecSetup(file).scripts,
  sharness: listSharnessExtensions,
  exit: ({ urchinFolders = [] }) => urchinFolders.flatMap(folder => urchinHooks.map(name => join(folder, name))),
}

export function listImplicitScripts(file: TestFile): string[] {
  return implicitScripts[file.kind]?.(file) ?? []
}

/**
 * What decides how the test is run: its framework's settings and program.
 * They are kept apart from the scripts that it loads, since settings such as .env may hold secrets.
 */
export function listRunnerFiles({ kind, cwd, ownCopy, automake, interpreter = [] }: TestFile): string[] {
  return [
    ...(settingsFiles[kind] ?? []).map(name => join(cwd, name)),
    ...(ownCopy ? [ownCopy] : []),
    ...(automake ? [join(automake.folder, 'Makefile.am')] : []),
    ...interpreter.filter(word => isAbsolute(word)),
  ]
}

/** A variable as the test gets it, and as these texts set it. */
export function listSettings(name: string, { settings }: TestFile, texts: readonly string[]): string[] {
  return [...listAssignedValues(name, texts), settings.env?.[name] ?? process.env[name]].flatMap(value => value || [])
}

function listSuiteSetups(file: TestFile): string[] {
  const given = listFlagValues(['--setup-suite-file'], file).map(path => resolve(file.cwd, path))
  return given.length > 0 ? given : [join(dirname(file.absolutePath), 'setup_suite.bash')]
}

function listBootstraps(file: TestFile): string[] {
  const texts = bashunitSettings.map(name => readSource(join(file.cwd, name)).text)
  return [
    'tests/bootstrap.sh',
    ...['BASHUNIT_BOOTSTRAP', 'BOOTSTRAP'].flatMap(name => listSettings(name, file, texts)),
    // The file's arguments may follow it in the same word.
    ...listFlagValues(['--boot', '--env', '-e'], file).map(value => value.replace(/ .*/, '')),
  ].flatMap(word => listSourcedPaths(word, [file.cwd]))
}

function listSharnessExtensions({ absolutePath, libraries }: TestFile): string[] {
  const homes = [absolutePath, ...libraries.map(({ path }) => path).filter(path => path.endsWith('/sharness.sh'))]
  return homes
    .map(path => join(dirname(path), 'sharness.d'))
    .flatMap(folder => listFolder(folder).map(name => join(folder, name)))
    .filter(path => path.endsWith('.sh'))
}

function listFlagValues(flags: readonly string[], { interpreter = [], settings }: TestFile): string[] {
  return listOptionValues(flags, [], [...interpreter, ...(settings.args ?? [])])
}
