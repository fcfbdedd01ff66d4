// Finds what is not portable by reading shell scripts. Nothing in them is run.
import { relative } from 'node:path'
import { SourceReader } from '../shell/sources.js'
import { loadProject, type ProjectOptions } from '../config/load.js'
import { judgeGuards } from './callers.js'
import { findScripts } from './find-scripts.js'
import { listFindings, type LintResult } from './finding.js'
import { readPlatforms } from './platforms.js'
import { lintScript } from './read-script.js'

export type { LintFinding, LintResult } from './finding.js'

export interface LintOptions extends ProjectOptions {
  /** Files, and folders to search for shell scripts. */
  paths: readonly string[]
  /** By default the config's, and then the simulated systems. None has to be available on this host. */
  on?: readonly string[]
}

export async function lint(options: LintOptions): Promise<LintResult> {
  const project = await loadProject(options)
  const platforms = readPlatforms(options.on, project)
  const reader = new SourceReader()
  const files = findScripts(options.paths, project.from).map(path => lintScript(path, platforms, reader))
  const isGuarded = judgeGuards(files)
  const name = (path: string): string => relative(project.from, path)
  return {
    findings: files.flatMap(file => listFindings(file, name(file.path), isGuarded)),
    warnings: [
      ...new Set(
        files.flatMap(({ path, gaps }) =>
          gaps.map(({ line, reason }) => `${name(path)}:${line}: not checked from here on: ${reason}.`),
        ),
      ),
    ],
    files: files.length,
    platforms: platforms.map(({ name }) => name),
  }
}
