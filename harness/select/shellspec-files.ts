// What ShellSpec loads for a spec, by its options and by its own words.
import { join, resolve } from 'node:path'
import { listFolder } from '../../base/file-system.js'
import type { TestFile } from '../adapters/test-file.js'
import { listOptionValues } from '../shell/options.js'
import { listOperands, readSource } from '../shell/sources.js'

export const shellSpecOptionFiles = ['.shellspec', '.shellspec-local']

export interface ShellSpecSetup {
  /** Loaded or put on PATH for every spec. */
  scripts: string[]
  /** Where a module is looked for. */
  loadPath: string[]
}

export function readShellSpecSetup({ cwd, settings, interpreter = [] }: TestFile): ShellSpecSetup {
  const texts = shellSpecOptionFiles.map(name => readSource(join(cwd, name)).text)
  const listValues = (...flags: string[]): string[] =>
    listOptionValues(flags, texts, [...interpreter, ...(settings.args ?? [])])
  const helpers = resolve(cwd, listValues('--helperdir').at(-1) ?? 'spec')
  const loadPath = [...listValues('--load-path', '-I').map(folder => resolve(cwd, folder)), helpers]
  const commands = join(helpers, 'support', 'bin')
  const scripts = [
    ...listValues('--require')
      .flatMap(listModuleFiles)
      .flatMap(name => loadPath.map(folder => join(folder, name))),
    ...listValues('--env-from').map(path => resolve(cwd, path)),
    ...listFolder(commands).map(name => join(commands, name)),
  ]
  return { scripts, loadPath }
}

export function listShellSpecLoads(text: string): string[] {
  return [
    ...listOperands(text, String.raw`Include|When[ \t]+run[ \t]+(?:script|source)`),
    ...listOperands(text, '(?:shellspec_)?import').flatMap(listModuleFiles),
  ]
}

function listModuleFiles(name: string): string[] {
  return [`${name}.sh`, `${name}/${name}.sh`]
}
