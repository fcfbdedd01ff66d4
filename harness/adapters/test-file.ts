// A test file, with all that was learnt about it by reading.
import { dirname, relative, resolve } from 'node:path'
import type { SuiteKind } from '../../reports/model.js'
import type { FileSettings } from '../config/schema.js'
import { isFolder } from '../file-system.js'
import { findSkipGuards, type SkipGuard } from '../prereqs/skip-guards.js'
import { UsageError } from '../../reports/usage-error.js'
import { detectKind, detectWorkingFolder } from './detect.js'
import { readSource, type Source, type SourceReader } from './sources.js'

export interface TestFile {
  /** From the project's root, as the report has it. */
  path: string
  absolutePath: string
  kind: SuiteKind
  cwd: string
  settings: FileSettings
  /** Files with the same key never run at the same time. */
  serialKey: string | undefined
  libraries: Source[]
  skipGuards: SkipGuard[]
  /** Git's scripts take a server's port from their own number. */
  usesFixedPort: boolean
}

const serverHelpers = /\b(?:test_set_port|start_httpd|start_git_daemon|start_p4d|maybe_start_httpd)\b|\/lib-(?:httpd|git-daemon|git-p4|git-svn)\.sh/

export function inspectFile(absolutePath: string, settings: FileSettings, serialKey: string | undefined, root: string, reader: SourceReader): TestFile {
  const script = readSource(absolutePath)
  const own = dirname(absolutePath)
  const givenFolder = settings.cwd === undefined ? undefined : settings.cwd === 'file' ? own : resolve(root, settings.cwd)
  if (givenFolder && !isFolder(givenFolder)) {
    throw new UsageError(`The working folder "${settings.cwd}" does not exist. Give a folder, or "file" for each file's own.`)
  }
  const libraries = reader.listLoaded(script, listStartFolders(absolutePath, givenFolder ?? own, root))
  const kind = settings.kind ?? detectKind(script, libraries)
  return {
    path: relative(root, absolutePath),
    absolutePath,
    kind,
    cwd: givenFolder ?? detectWorkingFolder(script, kind, root),
    settings,
    serialKey,
    libraries,
    skipGuards: [script, ...libraries].flatMap(findSkipGuards),
    usesFixedPort: kind === 'git' && serverHelpers.test(script.text),
  }
}

/** The folders that a path in a test file may be relative to. */
export function listStartFolders(absolutePath: string, cwd: string, root: string): string[] {
  const own = dirname(absolutePath)
  return [cwd, own, root, dirname(own)]
}
